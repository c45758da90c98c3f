// Carries the lock over a rename, so that each requirement is exactly as accepted as it was.
import type { Spec } from '@starspec/compiler/core';
import { decodeLeniently } from './common/file-text.js';
import { hashLinkedItems, hashWording } from './drift/wording.js';
import type { Lock, LockEntry } from './lock/lock-file.js';
import { createFileScanner, mayHoldMarkers } from './scan/scan.js';
import { listSourceFiles } from './scan/source-files.js';
import { listTraceable, type Traceable } from './scan/traceable.js';

export interface RenamedProject {
  before: Spec;
  after: Spec;
  /** The new ref of each document and item whose ref changes, by its old one. */
  refs: ReadonlyMap<string, string>;
  /** Each edited file, by its old path. */
  texts: ReadonlyMap<string, { before: string; after: string }>;
}

type Pair = readonly [before: string, after: string];

/**
 * Replaces each old value with its new one, and each new value with its old one. Two values thus
 * stay equal or stay different, so an outdated hash cannot come to match by the rename.
 */
function createSwap(pairs: readonly Pair[]): (value: string) => string {
  const swaps = new Map([...pairs.map(([before, after]): Pair => [after, before]), ...pairs]);
  return (value) => swaps.get(value) ?? value;
}

/** A marker inside a string is one of a declaration's tokens, so renaming it changes the hash. */
async function pairCodeHashes({ before: spec, texts }: RenamedProject): Promise<Pair[]> {
  const { fingerprintMarkedCode } = await import('./drift/marked-code.js');
  const scanner = createFileScanner(spec, listSourceFiles(spec.config) ?? []);
  const hashFile = async (file: string, saved: string): Promise<string[]> => {
    const text = decodeLeniently(Buffer.from(saved));
    const { markers } = await scanner.find(file, text);
    return fingerprintMarkedCode(
      file,
      text,
      markers.map(({ at }) => at),
    );
  };
  const pairs: Pair[] = [];
  for (const [file, { before, after }] of texts) {
    if (!mayHoldMarkers(file, spec)) continue;
    const [old, renamed] = [await hashFile(file, before), await hashFile(file, after)];
    old.forEach((hash, index) => pairs.push([hash, renamed[index] ?? hash]));
  }
  return pairs;
}

function carryLinks(
  accepted: ReadonlyMap<string, string>,
  [old, renamed]: readonly [Traceable, Traceable],
  { before, after, refs }: RenamedProject,
): Map<string, string> {
  const hashes = hashLinkedItems(renamed, after);
  const current = new Map(
    [...hashLinkedItems(old, before)].map(([ref, hash]): [string, Pair] => [
      ref,
      [hash, hashes.get(refs.get(ref) ?? ref) ?? hash],
    ]),
  );
  const swapRef = createSwap([...refs]);
  // An accepted link that is gone is matched by its hash with any link that has replaced it.
  const replacements = [...current].filter(([ref]) => !accepted.has(ref)).map(([, pair]) => pair);
  return new Map(
    [...accepted].map(([ref, hash]) => {
      const own = current.get(ref);
      return [swapRef(ref), createSwap(own ? [own] : replacements)(hash)];
    }),
  );
}

function indexTraceable(spec: Spec): Map<string, Traceable> {
  return new Map(listTraceable(spec).map((each) => [each.ref, each]));
}

/**
 * Returns the lock for the renamed project. An entry that an earlier requirement left under one of
 * the new refs is `dropped`, since the renamed one must not inherit its acceptance or its baseline.
 */
export async function carryLock(
  lock: Lock,
  project: RenamedProject,
): Promise<{ lock: Lock; dropped: string[] }> {
  const { before, after, refs } = project;
  const [olds, news] = [indexTraceable(before), indexTraceable(after)];
  const hasCode = [...lock.values()].some(({ code }) => code);
  const swapCode = createSwap(hasCode ? await pairCodeHashes(project) : []);
  const newRefs = new Set(refs.values());
  const dropped = [...lock.keys()].filter((ref) => newRefs.has(ref) && !refs.has(ref));
  const carried = new Map<string, LockEntry>();
  for (const [ref, entry] of lock) {
    if (dropped.includes(ref)) continue;
    const newRef = refs.get(ref) ?? ref;
    const [old, renamed] = [olds.get(ref), news.get(newRef)];
    if (!old || !renamed) {
      carried.set(newRef, entry);
      continue;
    }
    // A link without a text of its own shows its ref, which is thus a part of the wording.
    const swapWording = createSwap([[hashWording(old, before), hashWording(renamed, after)]]);
    carried.set(newRef, {
      ...entry,
      wording: entry.wording && swapWording(entry.wording),
      code: entry.code?.map(swapCode).sort(),
      links: entry.links && carryLinks(entry.links, [old, renamed], project),
    });
  }
  return { lock: carried, dropped };
}
