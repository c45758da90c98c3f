/** A test, or a group of tests, as its source file declares it. */
export interface TestDeclaration {
  /** How reports name the test: by a quoted title, by an identifier, or as Gherkin does. */
  style: 'title' | 'identifier' | 'gherkin';
  /** `NAME_WILDCARD` stands for each part of the name that is filled in when the test runs. */
  name: string;
  /** The name given by `@DisplayName`. */
  alias?: string;
  group: boolean;
  /**
   * Whether the source marks the test as skipped or to do. This is needed because jest-junit
   * reports a `todo` as passed.
   */
  skipped: boolean;
  line: number;
  /** The line on which the name ends. */
  endLine: number;
  indent: number;
  parent: TestDeclaration | undefined;
  children: TestDeclaration[];
}

export const NAME_WILDCARD = '\0';

/** Returns the test itself, or all the tests in a group. */
export function listTestsUnder(declaration: TestDeclaration): TestDeclaration[] {
  return declaration.group ? declaration.children.flatMap(listTestsUnder) : [declaration];
}

/** Returns the enclosing groups, outermost first, followed by the declaration itself. */
export function getDeclarationChain(declaration: TestDeclaration): TestDeclaration[] {
  const chain: TestDeclaration[] = [];
  for (let each: TestDeclaration | undefined = declaration; each; each = each.parent)
    chain.push(each);
  return chain.reverse();
}
