import { addTo } from '@starspec/compiler/base';
import type { TestDeclaration } from '../outline/declaration.js';
import type { BorrowedTests } from './name-match.js';
import { splitWords } from './name-pattern.js';
import type { TestFiles } from './test-files.js';

/** Knows which classes inherit tests, and which files use the shared tests of a marked file. */
export class BorrowedTestIndex implements BorrowedTests {
  private readonly sources = new Map<TestDeclaration, TestDeclaration[]>();
  private readonly loaded = new Set<string>();

  constructor(private readonly files: TestFiles) {}

  listSources(group: TestDeclaration): readonly TestDeclaration[] {
    return this.sources.get(group) ?? [];
  }

  /** Returns a file's declaration, after looking up the base classes of all its classes. */
  async load(file: string): Promise<TestDeclaration> {
    const { root, declarations } = await this.files.getOutline(file);
    if (this.loaded.has(file)) return root;
    this.loaded.add(file);
    for (const declaration of declarations) {
      for (const name of declaration.bases ?? []) {
        for (const base of await this.files.findClasses(name, file)) {
          if (base === declaration) continue;
          addTo(this.sources, declaration, base);
          await this.load(base.file);
        }
      }
    }
    return root;
  }

  /** Lists the other files whose results may be those of tests that `marked` files declare. */
  async findUsers(marked: readonly string[]): Promise<Set<string>> {
    const users = new Set<string>();
    const classes = new Set<TestDeclaration>();
    for (const file of marked) {
      const { root, declarations } = await this.files.getOutline(file);
      for (const each of declarations)
        if (each.bases && each.children.length > 0) classes.add(each);
      for (const shared of root.children.filter(({ sharedAs }) => sharedAs)) {
        for (const user of this.files.findWithWords(splitWords(shared.sharedAs ?? ''), file)) {
          if (user === file) continue;
          addTo(this.sources, await this.load(user), shared);
          users.add(user);
        }
      }
    }
    // The loop also visits the subclasses that it adds.
    for (const base of classes) {
      for (const file of this.files.findWithTypeName(base.name, base.file)) {
        await this.load(file);
        for (const each of (await this.files.getOutline(file)).declarations) {
          if (!this.listSources(each).includes(base)) continue;
          classes.add(each);
          users.add(file);
        }
      }
    }
    return users;
  }
}
