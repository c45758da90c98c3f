// Starts from the reports, and gives each case to the tests, groups or files that it may belong to.
import { groupBy } from '@starspec/compiler/base';
import { keepHighest } from '../common/keep-highest.js';
import { getSharedName, listDescendants, type TestDeclaration } from '../outline/declaration.js';
import type { TestCase } from '../reports/test-case.js';
import { BorrowedTestIndex } from './borrowed-tests.js';
import { CaseMatcher } from './case-matcher.js';
import { isSetupFailure, isSourcePath } from './case-names.js';
import type { CaseOrigins } from './case-origin.js';
import type { NameMatch } from './name-match.js';
import { findOriginsByName } from './name-origins.js';
import { normaliseName } from './name-pattern.js';
import { findStrayFailures } from './stray-failures.js';
import type { TestFiles } from './test-files.js';

export interface Placement {
  testCase: TestCase;
  /** The tests that the case may be the result of. There are several if they are namesakes. */
  tests: TestDeclaration[];
  /** The innermost groups or files that the case may have run in. */
  containers: TestDeclaration[];
  /** Whether each of the tests gives just one result, and this is such a result. */
  isSingleResult: boolean;
  /** Whether it is the failure of a hook or of loading, and so of all tests in its containers. */
  isSetup: boolean;
  /** Whether it may be the result of a test that was not found: no test accounts for it. */
  isUnaccounted: boolean;
  /** Whether its tests would match any name. */
  isComputed: boolean;
  /** Whether its tests are inherited or shared. */
  isBorrowed: boolean;
}

function keepBest(matches: readonly NameMatch[]): NameMatch[] {
  return keepHighest(matches, ({ score }) => score);
}

function listDeclarations(matches: readonly NameMatch[]): TestDeclaration[] {
  return [...new Set(matches.map(({ declaration }) => declaration))];
}

function isTest({ declaration }: NameMatch): boolean {
  return declaration.kind === 'test';
}

/** Of two overloads of a method, the one with rows has the cases whose names end in a row. */
function keepFitting(tests: NameMatch[]): NameMatch[] {
  const fitting = tests.filter(
    ({ declaration, isWhole }) => Boolean(declaration.isRepeated) !== isWhole,
  );
  const areOverloads = tests.every(
    ({ declaration }) =>
      declaration.isIdentifier &&
      declaration.name === tests[0]?.declaration.name &&
      declaration.parent?.kind === 'group' &&
      declaration.parent === tests[0].declaration.parent,
  );
  return areOverloads && fitting.length > 0 ? fitting : tests;
}

/** Some reporters can be set to give a test's own title and its file, and none of its groups. */
function matchOwnTitle({ name }: TestCase, roots: readonly TestDeclaration[]): NameMatch[] {
  return roots
    .flatMap(listDescendants)
    .filter((each) => each.kind === 'test' && !each.isIdentifier)
    .filter((each) => normaliseName(each.name) === normaliseName(name))
    .map((declaration) => ({
      declaration,
      score: 0,
      isWhole: true,
      isComputed: false,
      isBorrowed: false,
    }));
}

/** `roots` are the files that the case may be from, and `matches` what its name matches in them. */
export function placeCase(
  testCase: TestCase,
  matches: NameMatch[],
  roots: TestDeclaration[],
): Placement {
  const tests = keepFitting(keepBest(matches.filter(isTest)));
  // A test is like a group to its subtests.
  const holders = matches.filter(
    (each) =>
      !isTest(each) ||
      (!each.isWhole &&
        !each.isComputed &&
        !tests.includes(each) &&
        each.score < (tests[0]?.score ?? 0)),
  );
  const groups = keepBest(holders);
  const [test, group] = [tests[0], groups[0]];
  // vitest names the failure of a group's hook after the group.
  const namesGroup = group?.isWhole && !group.isComputed && group.score >= (test?.score ?? 0);
  const isSpelledOut = test && !test.isComputed && test.score >= (group?.score ?? 0);
  const isSetup = isSetupFailure(testCase)
    ? !isSpelledOut
    : testCase.result === 'failed' && Boolean(namesGroup);
  const owners = isSetup && !isSpelledOut ? [] : tests;
  // An inherited or shared test runs in a group that is not its parent.
  const isOwn = isSpelledOut && !owners.some((each) => each.isBorrowed);
  const parents = listDeclarations(owners).flatMap(({ parent }) => parent ?? []);
  const hosts = listDeclarations(keepBest(holders.filter((each) => !each.isBorrowed)));
  // Without a test, a case may also belong to a group that is itself inherited or shared.
  const borrowed = owners.length === 0 ? listDeclarations(groups) : [];
  const containers = isOwn ? parents : [...(hosts.length > 0 ? hosts : roots), ...borrowed];
  return {
    testCase,
    tests: listDeclarations(owners),
    containers: [...new Set(containers)],
    isSingleResult: owners.every(
      (each) => each.isWhole && !each.isBorrowed && !mayRepeat(each.declaration),
    ),
    isSetup,
    isUnaccounted: owners.length === 0,
    isComputed: owners.some((each) => each.isComputed),
    isBorrowed: owners.some(
      (each) => each.isBorrowed || getSharedName(each.declaration) !== undefined,
    ),
  };
}

function mayRepeat({ isRepeated, parent }: TestDeclaration): boolean {
  return Boolean(isRepeated) || (parent !== undefined && mayRepeat(parent));
}

/**
 * A test with a plain title gives one result. If a suite has more results of that name than there
 * are such tests, the rest are from a table with a computed title or from a test that was not found.
 */
function shareSurplus(placements: readonly Placement[], matches: Map<TestCase, NameMatch[]>): void {
  const single = placements.filter(
    ({ tests, isSingleResult }) => isSingleResult && tests.length > 0 && !tests[0]?.isIdentifier,
  );
  const getKey = ({ testCase: { report, suiteId, suites, name }, tests }: Placement): string =>
    [report, suiteId, suites.length, name, tests[0]?.file, tests[0]?.line].join('\n');
  for (const group of groupBy(single, getKey).values()) {
    if (group.length <= (group[0]?.tests.length ?? 0)) continue;
    for (const placement of group) {
      const others = (matches.get(placement.testCase) ?? []).filter(
        (each) => isTest(each) && !placement.tests.includes(each.declaration),
      );
      placement.tests.push(...listDeclarations(keepBest(others)));
      placement.isSingleResult = false;
      placement.isUnaccounted = others.length === 0;
    }
  }
}

/**
 * Places the cases that may be from the `watched` files, or from files that use their tests. The
 * `strays` are failures that may be from any file.
 */
export async function placeCases(
  cases: readonly TestCase[],
  written: CaseOrigins,
  watched: readonly string[],
  files: TestFiles,
): Promise<{ placements: Placement[]; strays: TestCase[] }> {
  const borrowed = new BorrowedTestIndex(files);
  const matcher = new CaseMatcher(borrowed);
  const relevant = new Set([...watched, ...(await borrowed.findUsers(watched))]);
  const unnamed = cases.filter((each) => !written.has(each));
  const inferred = await findOriginsByName(unnamed, relevant, files, matcher);

  const withGroups = new Set(
    cases.filter(({ name }) => / [>›] /.test(name)).map(({ report }) => report),
  );
  const placements: Placement[] = [];
  const matchesByCase = new Map<TestCase, NameMatch[]>();
  for (const testCase of cases) {
    const origins = written.get(testCase) ?? inferred.get(testCase) ?? [];
    if (!origins.some((file) => relevant.has(file))) continue;
    const roots: TestDeclaration[] = [];
    let matches: NameMatch[] = [];
    for (const file of origins) {
      roots.push(await matcher.getRoot(file));
      matches.push(...(await matcher.match(testCase, file)));
    }
    const isBareTitle =
      matches.length === 0 && isSourcePath(testCase.classname) && !withGroups.has(testCase.report);
    if (isBareTitle) matches = matchOwnTitle(testCase, roots);
    matchesByCase.set(testCase, matches);
    const placement = placeCase(testCase, matches, roots);
    // The title may as well be that of a test outside any group, which was not found.
    placement.isUnaccounted ||= isBareTitle;
    placements.push(placement);
  }
  shareSurplus(placements, matchesByCase);
  const unplaced = unnamed.filter((each) => !inferred.has(each));
  return { placements, strays: await findStrayFailures(unplaced, watched, files, matcher) };
}
