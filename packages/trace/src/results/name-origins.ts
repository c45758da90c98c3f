// Some reports name no file: those of Jest, Node 20, Cucumber, JUnit, ExUnit and .NET. A case of
// theirs may be from any file that declares its name, so the unmarked files are searched too.
import { addTo, groupBy } from '@starspec/compiler/base';
import { keepHighest } from '../common/keep-highest.js';
import { listEnclosing, type TestDeclaration } from '../outline/declaration.js';
import type { TestCase } from '../reports/test-case.js';
import { getLanguageFamily } from '../syntax/grammars.js';
import { isFromJest } from './case-names.js';
import type { CaseMatcher } from './case-matcher.js';
import { listLiteralWords, splitWords } from './name-pattern.js';
import { keepNamedByReport, keepNearReport, stripParentSteps } from './report-folders.js';
import type { TestFiles } from './test-files.js';

/** The reports for these languages always name a module or a package. */
const ALWAYS_NAMED = new Set(['python', 'go']);

const MAX_COMPARED_FILES = 50;

function listCaseWords({ name, classname, suites }: TestCase): Set<string> {
  return new Set(splitWords(`${classname} ${suites.join(' ')} ${name}`));
}

/** Finds the `watched` files that may declare a case, without trying each case on each file. */
async function createFileFinder(
  cases: readonly TestCase[],
  watched: ReadonlySet<string>,
  matcher: CaseMatcher,
): Promise<(testCase: TestCase) => Set<string>> {
  const counts = new Map<string, number>();
  for (const each of cases)
    for (const word of listCaseWords(each)) counts.set(word, (counts.get(word) ?? 0) + 1);
  const filesByWord = new Map<string, string[]>();
  // Any match starts with an outermost name, so each file is filed under the rarest word of those.
  const register = (declaration: TestDeclaration, file: string): void => {
    const names = [declaration.name, ...(declaration.aliases ?? [])].map(listLiteralWords);
    for (const words of names) {
      const [rarest] = words.sort((a, b) => (counts.get(a) ?? 0) - (counts.get(b) ?? 0));
      if (rarest && filesByWord.get(rarest)?.at(-1) !== file) addTo(filesByWord, rarest, file);
    }
    if (declaration.isTentative || names.some((words) => words.length === 0))
      for (const child of declaration.children) register(child, file);
  };
  for (const file of watched) {
    if (ALWAYS_NAMED.has(getLanguageFamily(file))) continue;
    for (const each of await matcher.listOutermost(file)) register(each, file);
  }
  return (testCase) =>
    new Set([...listCaseWords(testCase)].flatMap((word) => filesByWord.get(word) ?? []));
}

/** Lists the files that a failure's stack trace names. */
export function findInStackTrace(files: Iterable<string>, cases: readonly TestCase[]): string[] {
  const details = cases
    .map((each) => each.details ?? '')
    .join()
    .replaceAll('\\', '/');
  if (!details.includes(':')) return [];
  return [...files].filter((file) => details.includes(`${stripParentSteps(file)}:`));
}

/** Comparing a suite with each file that has one of its names is slow if a name is common. */
function keepLikely(found: string[], suite: readonly TestCase[], files: TestFiles): string[] {
  if (found.length <= MAX_COMPARED_FILES) return found;
  const holders = suite.map(({ name }) => files.findWithWords(splitWords(name), found[0] ?? ''));
  const likely = new Set(holders.filter(({ length }) => length <= MAX_COMPARED_FILES).flat());
  const kept = found.filter((file) => likely.has(file));
  return kept.length > 0 ? kept : found;
}

/** Keeps the files that declare the most of a suite's cases. */
async function keepBestDeclaring(
  files: readonly string[],
  cases: readonly TestCase[],
  matcher: CaseMatcher,
): Promise<string[]> {
  const scores = new Map<string, number>();
  for (const file of files) {
    let score = 0;
    for (const testCase of cases) {
      const matches = await matcher.match(testCase, file);
      const [best] = matches.toSorted((a, b) => b.score - a.score);
      // A file that runs a shared test in a group of its own wins over the one that declares it.
      const isHost = best?.isBorrowed && matches.some(({ isBorrowed }) => !isBorrowed);
      score += (best?.score ?? 0) + (isHost ? 0.5 : 0);
    }
    scores.set(file, score);
  }
  return keepHighest(files, (file) => scores.get(file) ?? 0);
}

/** Groups the cases of one report that are known to be from the same file. */
export function groupByFile(cases: readonly TestCase[]): TestCase[][] {
  return [...groupBy(cases, (each) => (isFromJest(each) ? each.suiteId : each)).values()];
}

function chooseAmongNamesakes(
  candidates: ReadonlyMap<TestCase[], readonly string[]>,
  report: string,
): [suite: TestCase[], files: readonly string[]][] {
  const taken = new Set([...candidates.values()].filter(({ length }) => length === 1).flat());
  const alike = groupBy(
    [...candidates],
    ([suite, files]) => `${suite[0]?.name}\n${files.join('\n')}`,
  );
  return [...alike.values()].flatMap((group) =>
    group.map(([suite, all]): [TestCase[], readonly string[]] => {
      // Jest writes one suite for each file, so a file that has its suite is not that of another.
      const free = suite.every(isFromJest) ? all.filter((file) => !taken.has(file)) : [];
      const files = free.length > 0 ? free : all;
      // With a result for each namesake, the report is about all of them, wherever it lies.
      if (group.length >= files.length) return [suite, files];
      return [suite, keepNamedByReport(keepNearReport(files, report), report)];
    }),
  );
}

/** Finds the files that may have declared each case. A case that no `watched` file has is absent. */
export async function findOriginsByName(
  cases: readonly TestCase[],
  watched: ReadonlySet<string>,
  files: TestFiles,
  matcher: CaseMatcher,
): Promise<Map<TestCase, readonly string[]>> {
  const findWatched = await createFileFinder(cases, watched, matcher);
  // Many files may have a test of one name, such as "renders", and it is looked up only once.
  const known = new Map<string, Set<string>>();
  const findDeclaring = async (testCase: TestCase): Promise<Iterable<string>> => {
    const watchedFiles = findWatched(testCase);
    if (watchedFiles.size === 0) return [];
    const key = [
      testCase.classname,
      testCase.name,
      ...(isFromJest(testCase) ? [] : testCase.suites),
    ].join('\n');
    const found = known.get(key) ?? new Set<string>();
    if (known.has(key)) return found;
    known.set(key, found);
    const searched = new Set<string>();
    const caseWords = listCaseWords(testCase);
    for (const file of watchedFiles) {
      const matches = (await matcher.match(testCase, file)).filter(({ score }) => score > 0);
      const [best] = matches.sort((a, b) => b.score - a.score);
      if (!best) continue;
      // A namesake has the same words in its source.
      const names = listEnclosing(best.declaration).flatMap(({ name }) => listLiteralWords(name));
      const words = names.filter((word) => caseWords.has(word));
      found.add(file);
      if (searched.has(words.join())) continue;
      searched.add(words.join());
      for (const other of files.findWithWords(words, file)) found.add(other);
    }
    return found;
  };

  const origins = new Map<TestCase, readonly string[]>();
  for (const [report, inReport] of groupBy(cases, (each) => each.report)) {
    const candidates = new Map<TestCase[], readonly string[]>();
    for (const suite of groupByFile(inReport)) {
      const found = new Set<string>();
      for (const testCase of suite)
        for (const file of await findDeclaring(testCase)) found.add(file);
      const declaring =
        found.size > 1
          ? await keepBestDeclaring(keepLikely([...found], suite, files), suite, matcher)
          : [...found];
      const traced = findInStackTrace(found.size > 0 ? declaring : watched, suite);
      if (found.size + traced.length > 0)
        candidates.set(suite, traced.length > 0 ? traced : declaring);
    }
    for (const [suite, chosen] of chooseAmongNamesakes(candidates, report))
      for (const testCase of suite) origins.set(testCase, chosen);
  }
  return origins;
}
