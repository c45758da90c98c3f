import { UsageError } from '@starspec/compiler/base';
import type { Item, Spec } from '@starspec/compiler/core';
import { isGap, isWorse } from './gate.js';
import { computeFingerprint } from './lock/fingerprint.js';
import type { Lock, LockEntry } from './lock/lock-file.js';
import { resolveTargetArgument } from './resolve-target.js';
import { getRequirementRef } from './scan/marker-links.js';
import { listTraceableRequirements, type Trace } from './trace.js';

/** What `accept` did, as lists of refs. */
export interface Acceptance {
  /** Requirements whose current wording was not in the lock before. */
  accepted: string[];
  /** Requirements whose gap is recorded in the baseline. */
  baseline: string[];
  /** Lock entries that were removed because they are no longer requirements. */
  dropped: string[];
  /** Requirements that were named in the call, but that no code or test is marked with. */
  untraced: string[];
}

/**
 * Resolves refs of documents, requirements and criteria to requirements. No refs means all
 * requirements.
 */
export function resolveRequirements(refs: readonly string[], spec: Spec): Item[] {
  const all = listTraceableRequirements(spec);
  if (refs.length === 0) return all;
  const named = new Set<string>();
  for (const ref of refs) {
    const target = resolveTargetArgument(ref, spec);
    const found = target.anchor
      ? [getRequirementRef(target, spec) ?? []].flat()
      : spec.items('requirement', target.document).map((item) => item.ref);
    if (found.length === 0) {
      const hint = 'Name a requirement, a criterion, or a document that has requirements.';
      throw new UsageError(`${target.ref} neither is nor holds a requirement.`, hint);
    }
    for (const each of found) named.add(each);
  }
  return all.filter(({ ref }) => named.has(ref));
}

/**
 * Returns the lock after accepting `refs`, or every requirement if `refs` is empty. It writes
 * nothing to disk.
 */
export function accept(
  spec: Spec,
  { traces, lock: before }: Trace,
  options: { refs: readonly string[]; baseline?: boolean | undefined },
): { lock: Lock; acceptance: Acceptance } {
  const lock = new Map<string, LockEntry>(before);
  const acceptance: Acceptance = { accepted: [], baseline: [], dropped: [], untraced: [] };
  for (const item of resolveRequirements(options.refs, spec)) {
    const { ref } = item;
    const trace = traces.get(ref);
    if (!trace) continue;
    const entry = { ...before.get(ref) };
    if (trace.state !== 'untraced') {
      const wording = computeFingerprint(item, spec);
      if (wording !== entry.wording) acceptance.accepted.push(ref);
      entry.wording = wording;
    } else if (options.refs.length > 0 && !options.baseline) acceptance.untraced.push(ref);

    if (options.baseline) {
      entry.baseline = isGap(item, trace) ? trace.state : undefined;
      if (entry.baseline) acceptance.baseline.push(ref);
    } else if (trace.state === 'passing') entry.baseline = undefined;
    // Without its report, a failing test looks like one that did not run. That is not progress, so
    // a `failing` baseline is kept.
    else if (
      entry.baseline &&
      entry.baseline !== 'failing' &&
      isWorse(entry.baseline, trace.state)
    ) {
      entry.baseline = trace.state;
    }
    lock.set(ref, entry);
  }

  // An error in the spec may hide a requirement temporarily, so entries are dropped only when there
  // are no errors.
  if (options.refs.length === 0 && !spec.findings.some(({ severity }) => severity === 'error')) {
    acceptance.dropped = [...before.keys()].filter((ref) => !traces.has(ref));
    for (const ref of acceptance.dropped) lock.delete(ref);
  }
  return { lock, acceptance };
}
