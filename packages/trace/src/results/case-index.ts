import { addTo, groupBy } from '@starspec/compiler/core/order.js';
import { ANY, lineage, type Declaration } from '../scan/declaration.js';
import { byFullName, byOwnName, byScenario, certainWords, wordsIn } from './case-names.js';
import type { CaseOrigins } from './case-origin.js';
import type { TestCase } from './junit.js';

/** The name that a runner gives to a file or package that failed before any test of it ran. */
function isLoadFailure({ name, classname, result }: TestCase): boolean {
  if (result !== 'failed') return false;
  const namesFile = classname ? name === classname && /\.\w+$/.test(name) : /^[\w.]+$/.test(name);
  return namesFile || /^(|TestMain|\[(build|setup) failed\])$/.test(name);
}

/** Finds the cases of a declared test without trying each case against each test. */
export class CaseIndex {
  private readonly byWord = new Map<string, TestCase[]>();
  private readonly loadFailures: TestCase[];
  private readonly namesakes = new Map<readonly Declaration[], Map<string, Declaration[]>>();
  private readonly byFile = new Map<string, TestCase[]>();

  constructor(
    private readonly cases: readonly TestCase[],
    private readonly origins: CaseOrigins,
  ) {
    for (const testCase of cases) {
      for (const word of new Set(wordsIn(testCase.name))) addTo(this.byWord, word, testCase);
    }
    this.loadFailures = cases.filter(isLoadFailure);
  }

  ofFile(file: string): TestCase[] {
    const cases = this.byFile.get(file) ?? this.cases.filter((c) => this.origins.isFrom(c, file));
    this.byFile.set(file, cases);
    return cases;
  }

  /** `declarations` are all those of the test's file. */
  ofTest(test: Declaration, file: string, declarations: readonly Declaration[]): TestCase[] {
    const [rarest = this.cases] = certainWords(test)
      .map((word) => this.byWord.get(word) ?? [])
      .sort((a, b) => a.length - b.length);
    // A name that is wholly computed would match the tests of every other file.
    const nameless = lineage(test).every(({ name }) => wordsIn(name).length === 0);
    const candidates = rarest.filter((each) => this.origins.isFrom(each, file) ?? !nameless);

    const namesakes = this.namesakesOf(test, declarations);
    // A function `test_books` must not take the result of the method `TestFull.test_books`.
    const deeper = namesakes
      .filter((other) => lineage(other).length > lineage(test).length)
      .map(byFullName);
    let found = candidates
      .filter(byFullName(test))
      .filter((each) => !deeper.some((matches) => matches(each)));
    if (found.length === 0 && test.style === 'gherkin') {
      found = candidates.filter(byScenario(test, false));
    }
    if (test.name.includes(ANY)) {
      // "holds %i pots" must not take the result of its neighbour "holds no pots".
      const neighbours = (test.parent?.children ?? declarations)
        .filter(({ name, group }) => !group && !name.includes(ANY))
        .map(byFullName);
      found = found.filter((each) => !neighbours.some((matches) => matches(each)));
    } else if (found.length === 0 && namesakes.length === 1) {
      found = candidates.filter(byOwnName(test)).filter((each) => this.origins.isFrom(each, file));
    }
    if (found.length > 0) return found;
    return this.loadFailures.filter((each) => this.origins.isFrom(each, file));
  }

  private namesakesOf(test: Declaration, declarations: readonly Declaration[]): Declaration[] {
    const byName = this.namesakes.get(declarations) ?? groupBy(declarations, ({ name }) => name);
    this.namesakes.set(declarations, byName);
    return byName.get(test.name) ?? [];
  }
}
