import type { Item } from '@starspec/compiler/core/edge.js';
import type { Spec } from '@starspec/compiler/core/spec.js';
import { UsageError } from '@starspec/compiler/core/usage-error.js';
import { isGap, isWorse } from './gate.js';
import { requirementOf } from './links.js';
import { fingerprintOf } from './lock/fingerprint.js';
import type { Lock, LockEntry } from './lock/lock-file.js';
import { targetNamed } from './target-named.js';
import { requirementsOf, type Trace } from './trace.js';

/** What `accept` did, as lists of refs. */
export interface Acceptance {
  /** Their wording is new to the lock. */
  accepted: string[];
  /** Their gap is recorded in the baseline. */
  baseline: string[];
  /** They are no requirement any more. */
  dropped: string[];
  /** They were named, but nothing is marked with them. */
  untraced: string[];
}

/** The requirements that the refs of documents, requirements and criteria stand for. */
export function requirementsNamed(refs: readonly string[], spec: Spec): Item[] {
  const all = requirementsOf(spec);
  if (refs.length === 0) return all;
  const named = new Set<string>();
  for (const ref of refs) {
    const target = targetNamed(ref, spec);
    const found = target.anchor
      ? [requirementOf(target, spec) ?? []].flat()
      : spec.items('requirement', target.document).map((item) => item.ref);
    if (found.length === 0) {
      const hint = 'Name a requirement, a criterion, or a document that has requirements.';
      throw new UsageError(`${target.ref} neither is nor holds a requirement.`, hint);
    }
    for (const each of found) named.add(each);
  }
  return all.filter(({ ref }) => named.has(ref));
}

/** The lock after accepting `refs`, or everything when there are none. Nothing is written. */
export function accept(
  spec: Spec,
  { traces, lock: before }: Trace,
  options: { refs: readonly string[]; baseline?: boolean | undefined },
): { lock: Lock; acceptance: Acceptance } {
  const lock = new Map<string, LockEntry>(before);
  const acceptance: Acceptance = { accepted: [], baseline: [], dropped: [], untraced: [] };
  for (const item of requirementsNamed(options.refs, spec)) {
    const { ref } = item;
    const trace = traces.get(ref);
    if (!trace) continue;
    const entry = { ...before.get(ref) };
    if (trace.state !== 'untraced') {
      const wording = fingerprintOf(item, spec);
      if (wording !== entry.wording) acceptance.accepted.push(ref);
      entry.wording = wording;
    } else if (options.refs.length > 0 && !options.baseline) acceptance.untraced.push(ref);

    if (options.baseline) {
      entry.baseline = isGap(item, trace) ? trace.state : undefined;
      if (entry.baseline) acceptance.baseline.push(ref);
    } else if (trace.state === 'passing') entry.baseline = undefined;
    // Without its report a failing test looks like one that did not run, which is no progress.
    else if (
      entry.baseline &&
      entry.baseline !== 'failing' &&
      isWorse(entry.baseline, trace.state)
    ) {
      entry.baseline = trace.state;
    }
    lock.set(ref, entry);
  }

  // An error in the spec may hide a requirement for the moment, and its record must outlive that.
  if (options.refs.length === 0 && !spec.findings.some(({ severity }) => severity === 'error')) {
    acceptance.dropped = [...before.keys()].filter((ref) => !traces.has(ref));
    for (const ref of acceptance.dropped) lock.delete(ref);
  }
  return { lock, acceptance };
}
