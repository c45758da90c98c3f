// A convention's citations were not written for StarSpec. One that is unclear earns no pass, and
// still lets no failure go unnoticed.
import type { Spec } from '@starspec/compiler/core';
import { COMMENTED_OUT, type MarkerScope } from '../outline/marker-scope.js';
import { getRequirementRef } from '../scan/marker-links.js';
import type { Marker } from '../scan/scan.js';
import { listPlacements, type Evidence, type EvidenceIndex } from './evidence.js';
import type { TestRun } from './test-run.js';

/**
 * Checks whether a citation stands on no test, as one above a helper or a run of tests does. It may
 * be about a test that failed or is commented out, and is then as much of a marker as any.
 */
export function isRemark(
  scope: MarkerScope,
  { tests, failures }: Evidence,
  index: EvidenceIndex,
): boolean {
  if (scope.kind !== 'unknown' || tests.length + failures.length > 0) return false;
  return scope.why !== COMMENTED_OUT && !index.hasFailureIn(scope.within);
}

/** Keeps each `tested` requirement that a failed test may be citing from passing. */
export function findPossibleFailures(
  scopes: ReadonlyMap<Marker, MarkerScope>,
  tested: ReadonlySet<string>,
  index: EvidenceIndex,
  spec: Spec,
): TestRun[] {
  return [...scopes].flatMap(([{ file, at, cited, candidates = [] }, scope]) => {
    const hasFailed =
      scope.kind === 'declared'
        ? listPlacements(index.gather(scope)).some(({ testCase }) => testCase.result === 'failed')
        : index.hasFailureIn(scope.within);
    const reason = `A test here failed, and its ${cited} may mean this requirement.`;
    return (hasFailed ? candidates : []).flatMap((ref) => {
      const requirement = getRequirementRef(spec.find(ref), spec) ?? '';
      const evidence = { tests: [], failures: [] };
      return tested.has(requirement)
        ? { file, line: at.line, ref, requirement, evidence, reason }
        : [];
    });
  });
}
