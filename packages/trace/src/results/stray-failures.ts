import { groupBy } from '@starspec/compiler/base';
import type { TestCase } from '../reports/test-case.js';
import { getLanguageFamily } from '../syntax/grammars.js';
import type { CaseMatcher } from './case-matcher.js';
import { isFromJest } from './case-names.js';
import { findInStackTrace, groupByFile } from './name-origins.js';
import type { TestFiles } from './test-files.js';

/** Jest, Node 20, and Mocha outside any group, give neither a file nor a class. */
function isAnonymous(testCase: TestCase): boolean {
  return (
    isFromJest(testCase) || testCase.classname === 'test' || testCase.suites[0] === 'Root Suite'
  );
}

async function isDeclaredIn(
  files: readonly string[],
  suite: readonly TestCase[],
  matcher: CaseMatcher,
): Promise<boolean> {
  for (const file of files) {
    for (const testCase of suite) {
      if ((await matcher.match(testCase, file)).some(({ score }) => score > 0)) return true;
    }
  }
  return false;
}

/**
 * Finds the failures among `cases` that no test file is known to hold. Each may be from a marked
 * file, through a helper that declares tests.
 */
export async function findStrayFailures(
  cases: readonly TestCase[],
  watched: readonly string[],
  files: TestFiles,
  matcher: CaseMatcher,
): Promise<TestCase[]> {
  if (!watched.some((file) => getLanguageFamily(file) === 'javascript')) return [];
  const all = files.listInFamily('javascript');
  const strays: TestCase[] = [];
  for (const inReport of groupBy(cases.filter(isAnonymous), ({ report }) => report).values()) {
    for (const suite of groupByFile(inReport)) {
      const failures = suite.filter(({ result }) => result === 'failed');
      if (failures.length === 0) continue;
      // The files in the stack trace come first, so that the others rarely have to be parsed.
      const likely = [...findInStackTrace(all, failures), ...all];
      if (!(await isDeclaredIn(likely, suite, matcher))) strays.push(...failures);
    }
  }
  return strays;
}
