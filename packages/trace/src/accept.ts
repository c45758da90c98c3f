import { UsageError } from '@starspec/compiler/base';
import type { RequirementTrace, Spec, TraceState } from '@starspec/compiler/core';
import { hashMarkedCode, isCoveredByTest, listHashes } from './drift/code-hashes.js';
import { hashLinkedItems, hashWording } from './drift/wording.js';
import { isGap, isWorse } from './gate.js';
import { formatEntryFields, type Lock, type LockEntry } from './lock/lock-file.js';
import { resolveTargetArgument } from './resolve-target.js';
import { getRequirementRef } from './scan/marker-links.js';
import { listTraceable, type Traceable } from './scan/traceable.js';
import type { Trace } from './trace.js';

/** What `accept` did, as lists of refs. */
export interface Acceptance {
  /** Requirements whose current wording, linked items or code were not in the lock before. */
  accepted: string[];
  /** Requirements whose gap is recorded in the baseline. */
  baseline: string[];
  /** Lock entries that were removed because they are no longer requirements. */
  dropped: string[];
  /** Requirements that were named in the call, but that no code or test is marked with. */
  untraced: string[];
  /** Requirements that had lost their markers, and whose acceptance was removed from the lock. */
  cleared: string[];
}

/**
 * Resolves refs of documents, requirements and criteria to requirements. No refs means all
 * requirements.
 */
export function resolveRequirements(refs: readonly string[], spec: Spec): Traceable[] {
  const all = listTraceable(spec);
  if (refs.length === 0) return all;
  const named = new Set<string>();
  for (const ref of refs) {
    const target = resolveTargetArgument(ref, spec);
    const found = target.anchor
      ? [getRequirementRef(target, spec) ?? []].flat()
      : all.filter(({ document }) => document === target.document).map((each) => each.ref);
    if (found.length === 0) {
      const hint = 'Name a requirement, a criterion, a scenario, or a document that has them.';
      throw new UsageError(`${target.ref} neither is nor holds a requirement.`, hint);
    }
    for (const each of found) named.add(each);
  }
  return all.filter(({ ref }) => named.has(ref));
}

/** Raises a baseline to the progress that was made. */
function raiseBaseline(
  baseline: TraceState | undefined,
  { state }: RequirementTrace,
): TraceState | undefined {
  if (!baseline || state === 'passing') return undefined;
  // Without its report, a failing test looks like one that did not run. That is not progress, so a
  // `failing` baseline is kept.
  return baseline !== 'failing' && isWorse(baseline, state) ? state : baseline;
}

/**
 * Returns the lock after accepting `refs`, or every requirement if `refs` is empty. It writes
 * nothing to disk.
 */
export async function accept(
  spec: Spec,
  result: Trace,
  options: { refs: readonly string[]; baseline?: boolean | undefined },
): Promise<{ lock: Lock; acceptance: Acceptance }> {
  const { traces, lock: before } = result;
  const lock = new Map<string, LockEntry>(before);
  const acceptance: Acceptance = {
    accepted: [],
    baseline: [],
    dropped: [],
    untraced: [],
    cleared: [],
  };
  const chosen = resolveRequirements(options.refs, spec).flatMap((traceable) => {
    const trace = traces.get(traceable.ref);
    return trace ? { traceable, trace } : [];
  });
  const uncovered = chosen
    .filter(({ trace }) => !isCoveredByTest(trace))
    .map(({ trace }) => trace.ref);
  const codeByRef = await hashMarkedCode(new Set(uncovered), result);

  for (const { traceable, trace } of chosen) {
    const { ref } = trace;
    const { baseline, ...old } = before.get(ref) ?? {};
    const entry: LockEntry = {};
    if (trace.state !== 'untraced') {
      entry.wording = hashWording(traceable, spec);
      entry.links = hashLinkedItems(traceable, spec);
      entry.code = listHashes(codeByRef.get(ref) ?? []);
      if (formatEntryFields(entry) !== formatEntryFields(old)) acceptance.accepted.push(ref);
    } else if (old.wording) acceptance.cleared.push(ref);
    else if (options.refs.length > 0 && !options.baseline) acceptance.untraced.push(ref);

    if (!options.baseline) entry.baseline = raiseBaseline(baseline, trace);
    else if (isGap(traceable, trace)) {
      entry.baseline = trace.state;
      acceptance.baseline.push(ref);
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
