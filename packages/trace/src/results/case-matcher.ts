import type { TestDeclaration } from '../outline/declaration.js';
import type { TestCase } from '../reports/test-case.js';
import type { BorrowedTestIndex } from './borrowed-tests.js';
import { joinsWithArrows, listCaseNames } from './case-names.js';
import { matchName, type NameMatch } from './name-match.js';

/** Matches cases against the tests that files declare, inherit or share. */
export class CaseMatcher {
  private readonly matches = new Map<TestCase, Map<string, NameMatch[]>>();

  constructor(private readonly borrowed: BorrowedTestIndex) {}

  getRoot(file: string): Promise<TestDeclaration> {
    return this.borrowed.load(file);
  }

  /** Lists the declarations with which the name of any case from the file starts. */
  async listOutermost(file: string): Promise<TestDeclaration[]> {
    const root = await this.getRoot(file);
    return [...root.children, ...this.borrowed.listSources(root)];
  }

  async match(testCase: TestCase, file: string): Promise<NameMatch[]> {
    const byFile = this.matches.get(testCase) ?? new Map<string, NameMatch[]>();
    this.matches.set(testCase, byFile);
    let found = byFile.get(file);
    if (found) return found;
    const root = await this.getRoot(file);
    const names = listCaseNames(testCase, file);
    found = joinsWithArrows(testCase) ? matchName(names[0] ?? '', root, this.borrowed, true) : [];
    // Computed and shared titles match a wrong reading of the name too, so then the next is tried.
    for (const name of names) {
      if (found.every(({ score, isBorrowed }) => score <= 0 || isBorrowed))
        found.push(...matchName(name, root, this.borrowed));
    }
    byFile.set(file, found);
    return found;
  }
}
