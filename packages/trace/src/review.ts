// What has changed since a requirement was accepted, and so needs a person to look at it.
import { formatSeries } from '@starspec/compiler/base';
import {
  createRelatedLocation,
  splitRef,
  type CodeLocation,
  type Problem,
  type RelatedLocation,
  type RequirementTrace,
} from '@starspec/compiler/core';
import type { Staleness, Trace } from './trace.js';

type RequirementProblem = Omit<Problem, 'at'>;

function askForReview(places: readonly CodeLocation[], message: string): RelatedLocation[] {
  return places.map(({ file, line }) => createRelatedLocation(file, { line, column: 1 }, message));
}

function describeStaleness(
  { ref, code, tests }: RequirementTrace,
  { isReworded, changedLinks, changedCriteria }: Staleness,
): RequirementProblem {
  const numbers = formatSeries(
    changedCriteria.map((each) => splitRef(each)[1] ?? each),
    'and',
  );
  const renumbered =
    numbers &&
    ` What ${numbers} stood for has changed, so check each reference to ${changedCriteria.length > 1 ? 'them' : 'it'}.`;
  const change =
    isReworded || numbers
      ? `${ref} was reworded`
      : `${ref} links to ${formatSeries(changedLinks, 'and')}, which changed`;
  return {
    code: 'stale-requirement',
    message: `${change} after its code and tests were accepted.${renumbered}`,
    hint: `Review them, then run "starspec accept ${ref}".`,
    related: [
      ...askForReview(code, 'Review this code.'),
      ...askForReview(tests, 'Review this test.'),
    ],
  };
}

function describeChangedCode(ref: string, places: readonly CodeLocation[]): RequirementProblem {
  const change = places.length > 0 ? 'has changed' : 'has lost a marked declaration';
  return {
    code: 'changed-code',
    message: `The code of ${ref} ${change} since it was accepted, and no passing test covers it.`,
    hint: `Review the code, then run "starspec accept ${ref}". With a passing test, it needs no review.`,
    related: askForReview(places, 'This code has changed.'),
  };
}

function describeLostMarkers(ref: string): RequirementProblem {
  return {
    code: 'lost-markers',
    message: `${ref} was accepted with its code or tests, and nothing is marked with it any more.`,
    hint: `Put "@spec ${ref}" back. If they were removed on purpose, run "starspec accept ${ref}".`,
  };
}

/** With `gate`, a stale requirement is an error. */
export function listReviewProblems(
  trace: RequirementTrace,
  { lock, staleness, changedCode }: Trace,
  gate: boolean,
): RequirementProblem[] {
  const { ref, state } = trace;
  const problems: RequirementProblem[] = [];
  const [reason, places] = [staleness.get(ref), changedCode.get(ref)];
  if (reason)
    problems.push({ ...describeStaleness(trace, reason), severity: gate ? 'error' : 'warning' });
  if (places) problems.push(describeChangedCode(ref, places));
  if (state === 'untraced' && lock.get(ref)?.wording) problems.push(describeLostMarkers(ref));
  return problems;
}
