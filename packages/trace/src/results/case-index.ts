import { addTo, groupBy } from '@starspec/compiler/base';
import { getDeclarationChain, NAME_WILDCARD, type TestDeclaration } from '../scan/declaration.js';
import {
  createFullNameMatcher,
  createOwnNameMatcher,
  createScenarioMatcher,
  listRequiredWords,
  splitNameWords,
} from './case-names.js';
import type { CaseOrigins } from './case-origin.js';
import type { TestCase } from './junit.js';

/**
 * Recognises the case that a runner reports for a file or package that failed before any of its
 * tests ran.
 */
function isLoadFailure({ name, classname, result }: TestCase): boolean {
  if (result !== 'failed') return false;
  const namesFile = classname ? name === classname && /\.\w+$/.test(name) : /^[\w.]+$/.test(name);
  return namesFile || /^(|TestMain|\[(build|setup) failed\])$/.test(name);
}

/** Finds the cases of a declared test without trying each case against each test. */
export class CaseIndex {
  private readonly byWord = new Map<string, TestCase[]>();
  private readonly loadFailures: TestCase[];
  private readonly sameNamed = new Map<
    readonly TestDeclaration[],
    Map<string, TestDeclaration[]>
  >();
  private readonly byFile = new Map<string, TestCase[]>();

  constructor(
    private readonly cases: readonly TestCase[],
    private readonly origins: CaseOrigins,
  ) {
    for (const testCase of cases) {
      for (const word of new Set(splitNameWords(testCase.name))) addTo(this.byWord, word, testCase);
    }
    this.loadFailures = cases.filter(isLoadFailure);
  }

  findForFile(file: string): TestCase[] {
    const cases = this.byFile.get(file) ?? this.cases.filter((c) => this.origins.isFrom(c, file));
    this.byFile.set(file, cases);
    return cases;
  }

  /** `declarations` must be all the declarations in the test's file. */
  findForTest(
    test: TestDeclaration,
    file: string,
    declarations: readonly TestDeclaration[],
  ): TestCase[] {
    const [rarest = this.cases] = listRequiredWords(test)
      .map((word) => this.byWord.get(word) ?? [])
      .sort((a, b) => a.length - b.length);
    // A fully computed name would match the tests of every other file, so it needs a known origin.
    const nameless = getDeclarationChain(test).every(
      ({ name }) => splitNameWords(name).length === 0,
    );
    const candidates = rarest.filter((each) => this.origins.isFrom(each, file) ?? !nameless);

    const sameNamed = this.findSameNamed(test, declarations);
    // A function `test_books` must not take the result of the method `TestFull.test_books`.
    const deeper = sameNamed
      .filter((other) => getDeclarationChain(other).length > getDeclarationChain(test).length)
      .map(createFullNameMatcher);
    let found = candidates
      .filter(createFullNameMatcher(test))
      .filter((each) => !deeper.some((matches) => matches(each)));
    if (found.length === 0 && test.style === 'gherkin') {
      found = candidates.filter(createScenarioMatcher(test, false));
    }
    if (test.name.includes(NAME_WILDCARD)) {
      // "holds %i pots" must not take the result of its sibling "holds no pots".
      const siblings = (test.parent?.children ?? declarations)
        .filter(({ name, group }) => !group && !name.includes(NAME_WILDCARD))
        .map(createFullNameMatcher);
      found = found.filter((each) => !siblings.some((matches) => matches(each)));
    } else if (found.length === 0 && sameNamed.length === 1) {
      found = candidates
        .filter(createOwnNameMatcher(test))
        .filter((each) => this.origins.isFrom(each, file));
    }
    if (found.length > 0) return found;
    return this.loadFailures.filter((each) => this.origins.isFrom(each, file));
  }

  private findSameNamed(
    test: TestDeclaration,
    declarations: readonly TestDeclaration[],
  ): TestDeclaration[] {
    const byName = this.sameNamed.get(declarations) ?? groupBy(declarations, ({ name }) => name);
    this.sameNamed.set(declarations, byName);
    return byName.get(test.name) ?? [];
  }
}
