import {
  createRelatedLocation,
  FILE_START,
  type Finding,
  type Problem,
  type RequirementTrace,
  type Spec,
  type TraceState,
} from '@starspec/compiler/core';
import { toTraceFinding } from './common/findings.js';
import { listReviewProblems } from './review.js';
import { listTraceable, type Traceable } from './scan/traceable.js';
import type { Trace } from './trace.js';

/**
 * The states, worst first. The baseline lets a requirement pass as long as it is no worse than it
 * was.
 */
const RANKS: readonly TraceState[] = ['failing', 'untraced', 'implemented', 'tested', 'passing'];

const UNMET: Partial<Record<TraceState, [why: string, hint: string]>> = {
  untraced: ['no code or test is marked with it', 'Mark a test with "@spec REF".'],
  implemented: ['no test is marked with it', 'Mark a test with "@spec REF".'],
  tested: [
    'a test of it was skipped or has no result that counts',
    'Run every marked test, and pass its report with --report.',
  ],
};

const OUTCOMES = {
  failed: 'This test failed.',
  skipped: 'This test was skipped, or is expected to fail.',
  missing: 'This test is in no report.',
};

export function isWorse(state: TraceState, than: TraceState): boolean {
  return RANKS.indexOf(state) < RANKS.indexOf(than);
}

/** Checks whether the gate wants the requirement to pass. */
export function isDue({ document: { status }, priority }: Traceable): boolean {
  return priority === 'must' && (status === 'qa' || status === 'done');
}

/** Checks whether the requirement's state fails the gate, ignoring the baseline. */
export function isGap(traceable: Traceable, { state }: RequirementTrace): boolean {
  return state === 'failing' || (isDue(traceable) && state !== 'passing');
}

function createGapProblem(
  { document }: Traceable,
  { ref, state, tests }: RequirementTrace,
  { results }: Trace,
): Omit<Problem, 'at'> {
  const getReason = (file: string, line: number): string | undefined =>
    results.get(ref)?.find((each) => each.file === file && each.line === line)?.reason;
  const related = tests.flatMap(({ file, line, result }) =>
    result === 'passed' || (state === 'failing' && result !== 'failed')
      ? []
      : createRelatedLocation(
          file,
          { line, column: 1 },
          (result === 'missing' && getReason(file, line)) || OUTCOMES[result],
        ),
  );
  const unmet = UNMET[state];
  if (!unmet) {
    const hint = 'Fix the code or the test.';
    return { code: 'failing-requirement', message: `A test of ${ref} failed.`, hint, related };
  }
  const message = `${ref} is a must in a ${document.status ?? ''} document, but ${unmet[0]}.`;
  return { code: 'unmet-requirement', message, hint: unmet[1].replace('REF', () => ref), related };
}

function findUntestedCriteria({ criteria }: RequirementTrace, spec: Spec): Finding[] {
  return criteria.flatMap(({ ref, state }) => {
    const target = spec.find(ref);
    if (state === 'passing' || !target?.tag) return [];
    return toTraceFinding(target.path, {
      code: 'untested-criterion',
      at: target.tag.at,
      message: `${ref} is ${state}, and has no passing test of its own.`,
      hint: `Mark a test with "@spec ${ref}", and make it pass.`,
    });
  });
}

function describeEmptySpec({ config }: Spec): Finding {
  return toTraceFinding(config.contentDir, {
    code: 'no-requirements',
    at: FILE_START,
    message: 'The gate found no requirement, so it has checked nothing.',
    hint: 'Check --root and the contentDir of the config, or write a requirement.',
  });
}

/**
 * Reports what needs review. With `gate` it also reports each gap that the baseline does not excuse.
 */
export function evaluateGate(
  spec: Spec,
  result: Trace,
  gate: boolean,
): { findings: Finding[]; excused: number } {
  const { traces, lock } = result;
  const findings = gate && traces.size === 0 ? [describeEmptySpec(spec)] : [];
  let excused = 0;
  // If the lock or a report is unreadable, every gap that it would explain would become an extra
  // error.
  const hasUnreadableInput = result.findings.some(isUnreadableInput);
  const checksCriteria = (spec.config.rules['untested-criterion'] ?? 'off') !== 'off';
  for (const traceable of listTraceable(spec)) {
    const { ref, document, at } = traceable;
    const trace = traces.get(ref);
    if (!trace) continue;
    const report = (problem: Omit<Problem, 'at'>): void => {
      findings.push(toTraceFinding(document.path, { ...problem, at }));
    };
    listReviewProblems(trace, result, gate).forEach(report);
    if (hasUnreadableInput) continue;
    if (checksCriteria && isDue(traceable)) findings.push(...findUntestedCriteria(trace, spec));
    if (!gate || !isGap(traceable, trace)) continue;
    const baseline = lock.get(ref)?.baseline;
    if (baseline && !isWorse(trace.state, baseline)) excused++;
    else report(createGapProblem(traceable, trace, result));
  }
  return { findings, excused };
}

/** Checks whether a finding means that the lock or a report could not be read. */
export function isUnreadableInput({ code }: Finding): boolean {
  return code === 'invalid-lock' || code === 'invalid-report' || code === 'merge-conflict';
}

const UNREAD_TEXT = new Set([
  'unreadable-file',
  'limit-exceeded',
  'merge-conflict',
  'unclosed-fence',
  'invalid-gherkin',
]);

/** Lists the warnings about a convention's features that may hide a requirement or a task. */
export function findUnreadFeatures(spec: Spec): Finding[] {
  return spec.findings.filter(({ code, file }) => {
    const document = spec.documentAt(file);
    return UNREAD_TEXT.has(code) && document?.convention && document.type === 'feature';
  });
}

/** Checks whether a finding means that the gate lacks something to check, whatever `rules` says. */
export function blocksGate(finding: Finding): boolean {
  return (
    isUnreadableInput(finding) ||
    finding.code === 'missing-report' ||
    finding.code === 'no-requirements'
  );
}
