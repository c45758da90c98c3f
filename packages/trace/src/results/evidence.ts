// Gathers the cases that speak for or against one marker.
import { addTo, groupBy } from '@starspec/compiler/base';
import {
  getSharedName,
  listDescendants,
  listEnclosing,
  type TestDeclaration,
} from '../outline/declaration.js';
import type { MarkerScope, Statement } from '../outline/marker-scope.js';
import type { TestCase } from '../reports/test-case.js';
import { splitWords } from './name-pattern.js';
import { placeCase, type Placement } from './placement.js';

/** The results of one test. */
export interface TestEvidence {
  /** It is absent for a test that only the report shows. */
  test?: TestDeclaration;
  /** Whether the source skips the test or expects it to fail, so that a pass means nothing. */
  isSkipped: boolean;
  /** The cases that may be of this test. One that failed or was skipped counts against it. */
  possible: Placement[];
  /** The cases that show that this test ran, and not only a namesake. */
  certain: Placement[];
}

export interface Evidence {
  tests: TestEvidence[];
  /** Other failures that count against the marker, such as those of hooks. */
  failures: Placement[];
}

export function listPlacements({ tests, failures }: Evidence): Placement[] {
  return [...tests.flatMap(({ possible }) => possible), ...failures];
}

function isSkipped(test: TestDeclaration): boolean {
  return listEnclosing(test).some((each) => each.isSkipped);
}

function isFailed({ testCase }: Placement): boolean {
  return testCase.result === 'failed';
}

/** Checks whether a statement in the group `within` is known to have declared the case. */
function isFromStatement(
  { testCase: { sourceLine = 0 }, tests, containers, isUnaccounted }: Placement,
  { line, endLine, firstLine }: Statement,
  within: TestDeclaration,
): boolean {
  // GoogleTest gives the line of each test, even of one that a team's own macro declares.
  if (isUnaccounted) return line <= sourceLine && sourceLine <= endLine;
  // A call such as `it_behaves_like 'a vessel'` names the shared tests that it runs.
  const words = ` ${splitWords(firstLine).join(' ')} `;
  const isNamed = (test: TestDeclaration): boolean =>
    words.includes(` ${splitWords(getSharedName(test) ?? '').join(' ')} `);
  return containers.every((each) => each === within) && tests.some(isNamed);
}

/** Cases with the same key could have come from the same namesakes. */
function getNamesakeKey({ testCase, tests, isSingleResult }: Placement): string {
  const { report, suiteId, name } = testCase;
  const isOneFile = tests.every(({ file }) => file === tests[0]?.file);
  // JUnit numbers the rows of each test from 1.
  const row = isSingleResult
    ? tests.map(({ line }) => line).join()
    : (/^\[\d+\]/.exec(name)?.[0] ?? name);
  return `${report}\n${isOneFile ? suiteId : ''}\n${row}`;
}

/**
 * One result vouches for one test. Where namesakes cannot be told apart, a report shows that this
 * one ran only if it has a result for each of them.
 */
function keepCertain(possible: readonly Placement[]): Placement[] {
  const shared = possible.filter(({ tests }) => tests.length > 1);
  const complete = [...groupBy(shared, getNamesakeKey).values()].filter((group) =>
    group.every(({ tests }) => group.length >= tests.length),
  );
  return [...possible.filter(({ tests }) => tests.length === 1), ...complete.flat()];
}

export class EvidenceIndex {
  private readonly byCase = new Map<TestCase, Placement>();
  private readonly byTest = new Map<TestDeclaration, Placement[]>();
  /** Each case is listed under its containers and all that enclose them. */
  private readonly byContainer = new Map<TestDeclaration, Placement[]>();
  private readonly setupFailures = new Map<TestDeclaration, Placement[]>();

  constructor(placements: readonly Placement[]) {
    for (const placement of placements) {
      const { tests, containers, isSetup } = placement;
      this.byCase.set(placement.testCase, placement);
      for (const test of tests) addTo(this.byTest, test, placement);
      for (const each of new Set(containers.flatMap(listEnclosing)))
        addTo(this.byContainer, each, placement);
      if (isSetup) for (const each of containers) addTo(this.setupFailures, each, placement);
    }
  }

  /** A case from no known file gets a placement without tests and containers. */
  getPlacement(testCase: TestCase): Placement {
    const placement = this.byCase.get(testCase) ?? placeCase(testCase, [], []);
    this.byCase.set(testCase, placement);
    return placement;
  }

  /** Gathers the evidence of cases that were picked by the reference in their names. */
  gatherRows(rows: readonly Placement[]): Evidence {
    const tests = rows.map((row) => ({
      isSkipped: row.tests.some(isSkipped),
      possible: [row],
      certain: [row],
    }));
    return { tests, failures: this.findSetupFailures([], rows) };
  }

  hasFailureIn(declaration: TestDeclaration): boolean {
    const ofTests = [declaration, ...listDescendants(declaration)].flatMap(
      (each) => this.byTest.get(each) ?? [],
    );
    return [...ofTests, ...(this.byContainer.get(declaration) ?? [])].some(isFailed);
  }

  gather(scope: MarkerScope): Evidence {
    if (scope.kind === 'declared') return this.gatherDeclared(scope.declarations);
    const statement = scope.kind === 'unknown' ? scope.statement : undefined;
    const near = (this.byContainer.get(scope.within) ?? []).filter(
      (each) => each.isUnaccounted || each.isComputed || each.isBorrowed,
    );
    const own = statement
      ? near.filter((each) => isFromStatement(each, statement, scope.within))
      : [];
    if (own.length > 0) {
      // Shared tests may run other shared tests, which the statement does not name.
      const nested = near.filter(
        (each) => each.isBorrowed && each.containers.includes(scope.within),
      );
      return this.gatherRows([...own, ...nested.filter(isFailed)]);
    }
    // Nothing can vouch for the marker, but a failure near it may be of the code under it.
    const failures = statement ? near.filter(isFailed) : [];
    return { tests: [], failures: [...failures, ...this.findSetupFailures([scope.within], [])] };
  }

  private gatherDeclared(scope: readonly TestDeclaration[]): Evidence {
    const declared = scope.flatMap((each) => [each, ...listDescendants(each)]);
    const tests = declared.flatMap((test): TestEvidence[] => {
      if (test.kind !== 'test') return [];
      const possible = this.byTest.get(test) ?? [];
      // Node reports a test that has subtests only as their suite.
      const isOptional = this.byContainer.has(test) || (test.isTentative && !scope.includes(test));
      if (possible.length === 0 && isOptional) return [];
      // A marked test runs its own tables of subtests, so their rows need not be told apart.
      const isOwnRow = test.isRepeated && test.parent?.kind === 'test' && !scope.includes(test);
      const certain = isOwnRow ? possible : keepCertain(possible);
      return [{ test, isSkipped: isSkipped(test), possible, certain }];
    });
    const own = new Set(tests.flatMap(({ possible }) => possible));
    // These are inherited, shared or generated tests, which only the report shows to be in a group.
    const others = scope
      .flatMap((each) => this.byContainer.get(each) ?? [])
      .filter((each) => !own.has(each))
      .filter(
        ({ testCase, containers }) => testCase.result !== 'passed' || containers.length === 1,
      );
    const rows = this.gatherRows(others);
    return {
      tests: [...tests, ...rows.tests],
      failures: [...rows.failures, ...this.findSetupFailures(scope, [...own])],
    };
  }

  private findSetupFailures(
    declarations: readonly TestDeclaration[],
    placements: readonly Placement[],
  ): Placement[] {
    if (this.setupFailures.size === 0) return [];
    const places = new Set([...declarations, ...placements.flatMap((each) => each.containers)]);
    const enclosing = new Set([...places].flatMap(listEnclosing));
    return [...enclosing].flatMap((each) => this.setupFailures.get(each) ?? []);
  }
}
