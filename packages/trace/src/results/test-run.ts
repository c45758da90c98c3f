import type { CodeLocation, TestLocation } from '@starspec/compiler/core';
import { formatDeclaredName } from '../outline/declaration.js';
import type { Evidence, TestEvidence } from './evidence.js';

type Result = TestLocation['result'];

/** A marked test, with what the reports say about it. */
export interface TestRun extends CodeLocation {
  /** The requirement, criterion or scenario that the test is marked with. */
  ref: string;
  requirement: string;
  evidence: Evidence;
  /** Why there is no evidence, where that is known. */
  reason?: string;
}

export function getWorstResult(results: readonly Result[]): Result {
  const worst = (['failed', 'missing', 'skipped', 'passed'] as const).find((result) =>
    results.includes(result),
  );
  return worst ?? 'missing';
}

function getTestResult(
  { isSkipped, possible, certain }: TestEvidence,
  isTrusted: (report: string) => boolean,
): Result {
  const results = possible.map(({ testCase }) => testCase.result);
  if (results.includes('failed')) return 'failed';
  if (isSkipped || results.includes('skipped')) return 'skipped';
  return certain.some(({ testCase }) => isTrusted(testCase.report)) ? 'passed' : 'missing';
}

/** A failure counts from any report, and a pass only from one that `isTrusted` accepts. */
export function getRunResult(
  { evidence }: TestRun,
  isTrusted: (report: string) => boolean,
): Result {
  if (evidence.failures.length > 0) return 'failed';
  return getWorstResult(evidence.tests.map((test) => getTestResult(test, isTrusted)));
}

/** Says why a marker's result is `missing`, if one of its tests is the reason. */
export function explainMissingResult(
  { evidence, reason }: TestRun,
  isTrusted: (report: string) => boolean,
): string | undefined {
  const missing = evidence.tests.find((each) => getTestResult(each, isTrusted) === 'missing');
  const { test, certain = [], possible = [] } = missing ?? {};
  if (certain[0])
    return `This test passed in ${certain[0].testCase.report}, whose passes do not count.`;
  if (!test) return reason;
  const name = `The test "${formatDeclaredName(test)}" on line ${test.line}`;
  return `${name} ${possible.length > 0 ? 'cannot be told from its namesake' : 'is in no report'}.`;
}

/** Lists the reports in which the test passed. */
export function listPassingReports({ evidence }: TestRun): Set<string> {
  const cases = evidence.tests.flatMap(({ certain }) => certain.map(({ testCase }) => testCase));
  return new Set(cases.filter(({ result }) => result === 'passed').map(({ report }) => report));
}
