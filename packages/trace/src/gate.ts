import {
  locate,
  relatedAt,
  type Finding,
  type Problem,
} from '@starspec/compiler/core/diagnostic.js';
import type { Item } from '@starspec/compiler/core/edge.js';
import type { Spec } from '@starspec/compiler/core/spec.js';
import type { RequirementTrace, TraceState } from '@starspec/compiler/core/trace-state.js';
import { requirementsOf, type Trace } from './trace.js';

/** Worst first. The baseline lets a requirement pass while it is no worse than it was. */
const RANKS: readonly TraceState[] = ['failing', 'untraced', 'implemented', 'tested', 'passing'];

const UNMET: Partial<Record<TraceState, [why: string, hint: string]>> = {
  untraced: ['no code or test is marked with it', 'Mark a test with "@spec REF".'],
  implemented: ['no test is marked with it', 'Mark a test with "@spec REF".'],
  tested: [
    'a test of it was skipped or is in no report',
    'Run every marked test, and pass its JUnit report with --report.',
  ],
};

const OUTCOMES = {
  failed: 'This test failed.',
  skipped: 'This test was skipped.',
  missing: 'This test is in no report.',
};

export function isWorse(state: TraceState, than: TraceState): boolean {
  return RANKS.indexOf(state) < RANKS.indexOf(than);
}

/** Whether the gate objects to the requirement's state, before the baseline is asked. */
export function isGap({ document }: Item, { priority, state }: RequirementTrace): boolean {
  const due = priority === 'must' && (document.status === 'qa' || document.status === 'done');
  return state === 'failing' || (due && state !== 'passing');
}

function gapProblem(item: Item, { ref, state, tests }: RequirementTrace): Omit<Problem, 'at'> {
  const related = tests.flatMap(({ file, line, result }) =>
    result === 'passed' || (state === 'failing' && result !== 'failed')
      ? []
      : relatedAt(file, { line, column: 1 }, OUTCOMES[result]),
  );
  const unmet = UNMET[state];
  if (!unmet) {
    const hint = 'Mend the code or the test.';
    return { code: 'failing-requirement', message: `A test of ${ref} failed.`, hint, related };
  }
  const message = `${ref} is a must in a ${item.document.status ?? ''} document, but ${unmet[0]}.`;
  return { code: 'unmet-requirement', message, hint: unmet[1].replace('REF', () => ref), related };
}

function staleProblem({ ref, code, tests }: RequirementTrace): Omit<Problem, 'at'> {
  return {
    code: 'stale-requirement',
    message: `${ref} was reworded after its code and tests were accepted.`,
    hint: `Review them, then run "starspec accept ${ref}".`,
    related: [
      ...code.map(({ file, line }) => relatedAt(file, { line, column: 1 }, 'Review this code.')),
      ...tests.map(({ file, line }) => relatedAt(file, { line, column: 1 }, 'Review this test.')),
    ],
  };
}

/** Stale requirements; under the gate as errors, along with each gap that the baseline lacks. */
export function judge(
  spec: Spec,
  { traces, lock, findings: faults }: Trace,
  gate: boolean,
): { findings: Finding[]; excused: number } {
  const findings: Finding[] = [];
  let excused = 0;
  // Without the baseline or a report, every gap that it explains would be one more error.
  const blind = faults.some(spoilsResults);
  for (const item of requirementsOf(spec)) {
    const trace = traces.get(item.ref);
    if (!trace) continue;
    const report = (problem: Omit<Problem, 'at'>): void => {
      findings.push(locate(item.path, { ...problem, at: item.tag.at }));
    };
    if (trace.stale) report({ ...staleProblem(trace), severity: gate ? 'error' : 'warning' });
    if (!gate || blind || !isGap(item, trace)) continue;
    const baseline = lock.get(item.ref)?.baseline;
    if (baseline && !isWorse(trace.state, baseline)) excused++;
    else report(gapProblem(item, trace));
  }
  return { findings, excused };
}

/** Whether a finding means that the lock or a report could not be read. */
export function spoilsResults({ code }: Finding): boolean {
  return code === 'invalid-lock' || code === 'invalid-report' || code === 'merge-conflict';
}
