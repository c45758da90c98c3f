/** Stands for each part of a name that is filled in when the test runs. */
export const NAME_WILDCARD = '\0';

/** What the first lines of a test, or of a group of tests, say about it. */
export interface TestHeader {
  kind: 'test' | 'group' | 'file';
  name: string;
  /** Other names by which a report may call it, such as a display name. */
  aliases?: string[] | undefined;
  /** Whether it is a class or a function. A report adds arguments and subtests to such a name. */
  isIdentifier?: boolean | undefined;
  /**
   * Whether the source skips it or expects it to fail. Several runners report those tests as
   * passed.
   */
  isSkipped?: boolean | undefined;
  /** Whether it gives a result for each row of a table or each turn of a loop. */
  isRepeated?: boolean | undefined;
  /** Whether it only looks like a test or a group, so that only a report can confirm it. */
  isTentative?: boolean | undefined;
  /** Whether more of the class may be declared in other files. */
  isPartial?: boolean | undefined;
  /** The classes whose tests a class inherits. */
  bases?: string[] | undefined;
}

export interface TestDeclaration extends TestHeader {
  file: string;
  /**
   * Set if the code that declares it can be run under any group: the name of that function, macro
   * or set of shared examples, or an empty text if it has none.
   */
  sharedAs: string | undefined;
  /** The first line, annotations included. */
  line: number;
  endLine: number;
  parent: TestDeclaration | undefined;
  children: TestDeclaration[];
}

/** Where in a file a declaration is found. */
export interface DeclarationContext {
  parent: TestDeclaration;
  isRepeated?: boolean | undefined;
  sharedAs?: string | undefined;
  /** The package or namespace that reports put before a class's name. */
  namespace?: string | undefined;
}

/** Creates the declaration that stands for a whole file. */
export function createFileDeclaration(file: string): TestDeclaration {
  const place = { file, line: 1, endLine: Infinity, parent: undefined, children: [] };
  return { kind: 'file', name: '', sharedAs: undefined, ...place };
}

/** Adds a declaration to its parent. */
export function declare(
  header: TestHeader,
  { parent, isRepeated, sharedAs, namespace }: DeclarationContext,
  line: number,
  endLine: number,
): TestDeclaration {
  const { name, aliases = [] } = header;
  const isQualified = namespace && parent.kind === 'file' && header.isIdentifier;
  // Each field is named, because spreading `header` would double the time that an outline takes.
  const declaration: TestDeclaration = {
    kind: header.kind,
    name,
    aliases: isQualified ? [...aliases, namespace + name] : aliases,
    isIdentifier: header.isIdentifier,
    isSkipped: header.isSkipped,
    isRepeated: Boolean(header.isRepeated || isRepeated || sharedAs !== undefined),
    isTentative: header.isTentative,
    isPartial: header.isPartial,
    bases: header.bases,
    file: parent.file,
    sharedAs,
    line,
    endLine,
    parent,
    children: [],
  };
  parent.children.push(declaration);
  return declaration;
}

/** Lists everything that is declared in a file, a group or a test, outer declarations first. */
export function listDescendants({ children }: TestDeclaration): TestDeclaration[] {
  return children.flatMap((child) => [child, ...listDescendants(child)]);
}

/** Lists the declaration and all that enclose it, up to its file. */
export function listEnclosing(declaration: TestDeclaration): TestDeclaration[] {
  const chain: TestDeclaration[] = [];
  for (let each: TestDeclaration | undefined = declaration; each; each = each.parent)
    chain.push(each);
  return chain;
}

export function isWithin(declaration: TestDeclaration, outer: TestDeclaration): boolean {
  return listEnclosing(declaration).includes(outer);
}

/** Returns the name of the function or macro that declares a test, or one of its groups. */
export function getSharedName(declaration: TestDeclaration): string | undefined {
  return listEnclosing(declaration).findLast(({ sharedAs }) => sharedAs !== undefined)?.sharedAs;
}

/** Shows each part that is filled in at run time as an ellipsis. */
export function formatDeclaredName({ name }: TestDeclaration): string {
  return name.replaceAll(NAME_WILDCARD, '…');
}
