import {
  createRelatedLocation,
  type Finding,
  type Item,
  type Problem,
  type RequirementTrace,
  type Spec,
  type TraceState,
} from '@starspec/compiler/core';
import { toTraceFinding } from './common/findings.js';
import { listTraceableRequirements, type Trace } from './trace.js';

/**
 * The states, worst first. The baseline lets a requirement pass as long as it is no worse than it
 * was.
 */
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

/** Checks whether the requirement's state fails the gate, ignoring the baseline. */
export function isGap({ document }: Item, { priority, state }: RequirementTrace): boolean {
  const due = priority === 'must' && (document.status === 'qa' || document.status === 'done');
  return state === 'failing' || (due && state !== 'passing');
}

function createGapProblem(
  item: Item,
  { ref, state, tests }: RequirementTrace,
): Omit<Problem, 'at'> {
  const related = tests.flatMap(({ file, line, result }) =>
    result === 'passed' || (state === 'failing' && result !== 'failed')
      ? []
      : createRelatedLocation(file, { line, column: 1 }, OUTCOMES[result]),
  );
  const unmet = UNMET[state];
  if (!unmet) {
    const hint = 'Fix the code or the test.';
    return { code: 'failing-requirement', message: `A test of ${ref} failed.`, hint, related };
  }
  const message = `${ref} is a must in a ${item.document.status ?? ''} document, but ${unmet[0]}.`;
  return { code: 'unmet-requirement', message, hint: unmet[1].replace('REF', () => ref), related };
}

function createStaleProblem({ ref, code, tests }: RequirementTrace): Omit<Problem, 'at'> {
  return {
    code: 'stale-requirement',
    message: `${ref} was reworded after its code and tests were accepted.`,
    hint: `Review them, then run "starspec accept ${ref}".`,
    related: [
      ...code.map(({ file, line }) =>
        createRelatedLocation(file, { line, column: 1 }, 'Review this code.'),
      ),
      ...tests.map(({ file, line }) =>
        createRelatedLocation(file, { line, column: 1 }, 'Review this test.'),
      ),
    ],
  };
}

/**
 * Reports stale requirements. With `gate` they are errors, and so is each gap that the baseline
 * does not excuse.
 */
export function evaluateGate(
  spec: Spec,
  { traces, lock, findings: traceFindings }: Trace,
  gate: boolean,
): { findings: Finding[]; excused: number } {
  const findings: Finding[] = [];
  let excused = 0;
  // If the lock or a report is unreadable, every gap that it would explain would become an extra
  // error.
  const hasUnreadableInput = traceFindings.some(isUnreadableInput);
  for (const item of listTraceableRequirements(spec)) {
    const trace = traces.get(item.ref);
    if (!trace) continue;
    const report = (problem: Omit<Problem, 'at'>): void => {
      findings.push(toTraceFinding(item.path, { ...problem, at: item.tag.at }));
    };
    if (trace.stale) report({ ...createStaleProblem(trace), severity: gate ? 'error' : 'warning' });
    if (!gate || hasUnreadableInput || !isGap(item, trace)) continue;
    const baseline = lock.get(item.ref)?.baseline;
    if (baseline && !isWorse(trace.state, baseline)) excused++;
    else report(createGapProblem(item, trace));
  }
  return { findings, excused };
}

/** Checks whether a finding means that the lock or a report could not be read. */
export function isUnreadableInput({ code }: Finding): boolean {
  return code === 'invalid-lock' || code === 'invalid-report' || code === 'merge-conflict';
}
