/** A test, or a group of tests, as its source file declares it. */
export interface Declaration {
  /** How reports name it: by a title in quotes, by an identifier, or as Gherkin does. */
  style: 'title' | 'identifier' | 'gherkin';
  /** `ANY` stands for each part that is filled in when the test runs. */
  name: string;
  /** What `@DisplayName` calls it. */
  alias?: string;
  group: boolean;
  /** Marked as skipped or to do in the source. jest-junit reports a `todo` as passed. */
  skipped: boolean;
  line: number;
  /** The line on which its name ends. */
  endLine: number;
  indent: number;
  parent: Declaration | undefined;
  children: Declaration[];
}

export const ANY = '\0';

/** The tests that a declaration stands for: itself, or all those in a group. */
export function testsUnder(declaration: Declaration): Declaration[] {
  return declaration.group ? declaration.children.flatMap(testsUnder) : [declaration];
}

/** From the outermost group down to the declaration. */
export function lineage(declaration: Declaration): Declaration[] {
  const chain: Declaration[] = [];
  for (let each: Declaration | undefined = declaration; each; each = each.parent) chain.push(each);
  return chain.reverse();
}
