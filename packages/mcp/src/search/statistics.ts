import { posix } from 'node:path';
import { groupBy } from '@starspec/compiler/base';
import type { Library } from '../library/library.js';
import { getCell } from '../library/rows.js';
import { toIdKey } from './id-index.js';
import type { Passage } from './passages.js';

/** A document with those that are there for it, such as its flows, its plan and its notes. */
export interface Feature {
  length: number;
}

/** What a score needs to know of the whole spec. */
export interface Statistics {
  /** By the ref of each document. */
  features: ReadonlyMap<string, Feature>;
  featureCount: number;
  averageFeatureLength: number;
  /** By the kind of passage, since a requirement is not long for being longer than a term. */
  averageLengths: ReadonlyMap<string, number>;
}

type Documents = ReadonlyMap<string, { passages: readonly Passage[] }>;

/**
 * Returns the ref of the document that each belongs with. That is the feature that it serves, or
 * the one that its folder is named after.
 */
function findOwners(documents: Documents, library: Library): Map<string, string> {
  const getFolder = (ref: string): string =>
    posix.dirname(getCell(library.bundle(ref) ?? {}, 'source') ?? '');
  const withRequirements = new Set<string>();
  const byFolder = new Map<string, string>();
  for (const ref of [...documents.keys()].sort()) {
    if (!documents.get(ref)?.passages.some(({ isRequirement }) => isRequirement)) continue;
    withRequirements.add(ref);
    const folder = getFolder(ref);
    if (toIdKey(posix.basename(folder)) === toIdKey(posix.basename(ref))) byFolder.set(folder, ref);
  }
  const findOwner = (ref: string): string => {
    if (withRequirements.has(ref)) return ref;
    const [served] = library.index.documents[ref]?.serves ?? [];
    if (served) return served;
    const folder = getFolder(ref);
    return byFolder.get(folder) ?? byFolder.get(posix.dirname(folder)) ?? ref;
  };
  return new Map([...documents.keys()].map((ref) => [ref, findOwner(ref)]));
}

function sumLengths(passages: readonly Passage[]): number {
  return passages.reduce((sum, { length }) => sum + length, 0);
}

export function collectStatistics(documents: Documents, library: Library): Statistics {
  const owners = findOwners(documents, library);
  const all = [...documents.values()].flatMap(({ passages }) => passages);
  // A criterion is part of the length of its requirement already.
  const outermost = all.filter(({ requirement }) => !requirement);
  const byOwner = groupBy(outermost, ({ document }) => owners.get(document));
  const features = new Map<string, Feature>();
  for (const passages of byOwner.values()) {
    const feature = { length: sumLengths(passages) };
    for (const { document } of passages) features.set(document, feature);
  }
  const byKind = [...groupBy(all, ({ kind }) => kind)];
  return {
    features,
    featureCount: byOwner.size,
    averageFeatureLength: sumLengths(outermost) / byOwner.size,
    averageLengths: new Map(byKind.map(([kind, each]) => [kind, sumLengths(each) / each.length])),
  };
}
