// What matching could not decide. None of it is left unsaid, since each may hide a failure.
import { uniqueBy } from '@starspec/compiler/base';
import { createRelatedLocation, type Finding } from '@starspec/compiler/core';
import { toTraceFinding } from '../common/findings.js';
import { isWithin } from '../outline/declaration.js';
import type { MarkerScope } from '../outline/marker-scope.js';
import type { RunFailure, TestCase } from '../reports/test-case.js';
import type { Marker } from '../scan/scan.js';
import type { Evidence } from './evidence.js';
import type { Placement } from './placement.js';
import type { TestRun } from './test-run.js';

function quoteName({ name, classname, suites }: TestCase): string {
  return `"${name.trim() || classname || (suites.at(-1) ?? '')}"`;
}

/** Reports a marker that stands on no test, or on one that cannot be told from a namesake. */
export function checkMarker(marker: Marker, scope: MarkerScope, evidence: Evidence): Finding[] {
  const { file, at, text } = marker;
  if (scope.kind === 'unknown' && evidence.tests.length === 0) {
    const message = `${scope.why}, so no result can show that ${text} is met.`;
    const hint = "Put the marker directly above a test that runs, or into the test's name.";
    return [toTraceFinding(file, { code: 'unplaced-marker', at, message, hint })];
  }
  const marked = scope.kind === 'declared' ? scope.declarations : [];
  const isOutside = (placement: Placement): boolean =>
    placement.tests.some((test) => !marked.some((each) => isWithin(test, each)));
  const unclear = evidence.tests
    .flatMap(({ possible, certain }) =>
      possible.filter(
        (each) => certain.length === 0 || (each.testCase.result !== 'passed' && isOutside(each)),
      ),
    )
    .find(({ tests }) => tests.length > 1);
  if (!unclear) return [];
  const { testCase, tests } = unclear;
  const problem = {
    code: 'ambiguous-result',
    at,
    message: `${testCase.report} does not say which of ${tests.length} tests ${quoteName(testCase)} is, so it cannot show that ${text} is met.`,
    hint: "Give the tests different names, have the runner report each test's file, or keep each report in its package's folder.",
    related: tests.map((test) =>
      createRelatedLocation(test.file, { line: test.line, column: 1 }, 'It may be this test.'),
    ),
  };
  return [toTraceFinding(file, problem)];
}

/** Reports the failures in `marked` files that no test accounts for and no marker has `counted`. */
export function findUnmatchedFailures(
  placements: readonly Placement[],
  counted: ReadonlySet<Placement>,
  marked: ReadonlySet<string>,
): Finding[] {
  return placements
    .filter((each) => each.testCase.result === 'failed' && each.isUnaccounted && !counted.has(each))
    .flatMap(({ testCase, containers }) => {
      const inMarked = containers.filter(({ file }) => marked.has(file));
      return uniqueBy(inMarked, ({ file }) => file).map(({ file, line }) =>
        toTraceFinding(file, {
          code: 'unmatched-failure',
          at: { line: Math.max(line, 1), column: 1 },
          message: `${quoteName(testCase)} failed here, and is none of the tests that were found in this file.`,
          hint: 'Fix it, since it may be a marked test. A marker above its group or in its name ties it to a requirement.',
          related: [
            createRelatedLocation(
              testCase.report,
              { line: testCase.line, column: 1 },
              'The failed case.',
            ),
          ],
        }),
      );
    });
}

/** A rule or an API item has no state that could show the failure. */
export function describeFailingItem({ file, line, ref }: TestRun): Finding {
  return toTraceFinding(file, {
    code: 'failing-item',
    at: { line, column: 1 },
    message: `A test of ${ref} failed.`,
    hint: 'Fix the code or the test.',
  });
}

export function describeRunFailure({ report, line, description }: RunFailure): Finding {
  return toTraceFinding(report, {
    code: 'unmatched-failure',
    at: { line, column: 1 },
    message: `The report ${description}. That may concern any test, so its passes do not count.`,
    hint: "Find the failure in the runner's own output, fix it, and run the tests again.",
  });
}

export function describeDeletedTest(testCase: TestCase): Finding {
  return toTraceFinding(testCase.report, {
    code: 'outdated-report',
    at: { line: testCase.line, column: 1 },
    message: `${quoteName(testCase)} is in none of the project's test files, so its result does not count.`,
    hint: 'Run the tests again. If the test exists, check that trace.include and trace.tests cover its file.',
  });
}

export function describeStrayFailure(testCase: TestCase): Finding {
  return toTraceFinding(testCase.report, {
    code: 'unmatched-failure',
    at: { line: testCase.line, column: 1 },
    message: `${quoteName(testCase)} failed, and no test of that name was found. The report names no file, so it may be a marked test.`,
    hint: "Fix it, or have the runner report each test's file.",
  });
}
