import { addTo, compareCodes, groupBy } from '@starspec/compiler/base';
import type { CodeLocation, RequirementTrace } from '@starspec/compiler/core';
import type { Lock } from '../lock/lock-file.js';
import type { MarkerLink } from '../scan/marker-links.js';

export interface HashedCode extends CodeLocation {
  hash: string;
}

/** The markers of a project, and the text of each file that has one. */
export interface MarkedCode {
  links: readonly MarkerLink[];
  texts: ReadonlyMap<string, string>;
}

/** A passing test notices a change to the code, so that no person has to. */
export function isCoveredByTest({ tests }: RequirementTrace): boolean {
  return tests.some(({ result }) => result === 'passed');
}

/** Fingerprints the marked declarations of the requirements `refs`. */
export async function hashMarkedCode(
  refs: ReadonlySet<string>,
  { links, texts }: MarkedCode,
): Promise<Map<string, HashedCode[]>> {
  const wanted = links.filter(
    ({ marker, requirement = '' }) => !marker.test && refs.has(requirement),
  );
  const hashed = new Map<string, HashedCode[]>();
  if (wanted.length === 0) return hashed;
  const { fingerprintMarkedCode } = await import('./marked-code.js');
  for (const [file, inFile] of groupBy(wanted, ({ marker }) => marker.file)) {
    const places = inFile.map(({ marker }) => marker.at);
    const hashes = await fingerprintMarkedCode(file, texts.get(file) ?? '', places);
    inFile.forEach(({ marker, ref, requirement = ref }, index) => {
      addTo(hashed, requirement, { file, line: marker.at.line, hash: hashes[index] ?? '' });
    });
  }
  return hashed;
}

export function listHashes(code: readonly HashedCode[]): string[] {
  return [...new Set(code.map(({ hash }) => hash))].sort(compareCodes);
}

/**
 * Finds the requirements whose accepted code has changed, with the declarations that are new. That
 * list is empty if a declaration was only removed.
 */
export async function findChangedCode(
  traces: readonly RequirementTrace[],
  lock: Lock,
  marked: MarkedCode,
): Promise<Map<string, CodeLocation[]>> {
  const watched = traces
    .filter(
      (trace) => lock.get(trace.ref)?.code && trace.state !== 'untraced' && !isCoveredByTest(trace),
    )
    .map(({ ref }) => ref);
  const hashed = await hashMarkedCode(new Set(watched), marked);
  const changes = new Map<string, CodeLocation[]>();
  for (const ref of watched) {
    const [accepted = [], code = []] = [lock.get(ref)?.code, hashed.get(ref)];
    const added = code.filter(({ hash }) => !accepted.includes(hash));
    if (added.length > 0 || listHashes(code).length < accepted.length) changes.set(ref, added);
  }
  return changes;
}
