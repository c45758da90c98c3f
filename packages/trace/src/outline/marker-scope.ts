// Decides which tests a marker speaks for. The rules are the same for every language.
import type { Position } from '@starspec/compiler/core';
import { findCodeLine, isDetached, type Layout } from '../syntax/layout.js';
import { listDescendants, type TestDeclaration } from './declaration.js';
import { isCommentedOut, isNestedTest, isQuotedOut, isSetup } from './line-patterns.js';

export type MarkerScope =
  /** The marker speaks for these tests, groups or files. */
  | { kind: 'declared'; declarations: TestDeclaration[] }
  /** It is in a table of cases, and speaks for the rows whose names hold it. */
  | { kind: 'row'; within: TestDeclaration }
  /** Its test cannot be told from the source. */
  | { kind: 'unknown'; within: TestDeclaration; why: string; statement?: Statement };

export const COMMENTED_OUT = 'The test under it is commented out';

/** The code under a marker, which may declare tests in a way that is not known. */
export interface Statement {
  line: number;
  endLine: number;
  firstLine: string;
}

export interface PlacedText {
  text: string;
  at: Position;
  /** What is written at `at`, where that is not `text`. */
  cited?: string;
}

/** Lists what a marker speaks for, or else what it stands in. */
export function listScopeDeclarations(scope: MarkerScope): TestDeclaration[] {
  return scope.kind === 'declared' ? scope.declarations : [scope.within];
}

/** Lists the innermost declarations that hold a line. There are several if they share that line. */
function findHolders(all: readonly TestDeclaration[], line: number): TestDeclaration[] {
  const holders = all.filter((each) => each.line <= line && line <= each.endLine);
  return holders.filter((each) => !holders.some((other) => other.parent === each));
}

/** Lists the outermost declarations that start from `line` to `endLine`. */
function findStarting(
  all: readonly TestDeclaration[],
  line: number,
  endLine: number,
): TestDeclaration[] {
  const found = new Set(all.filter((each) => line <= each.line && each.line <= endLine));
  return [...found].filter(({ parent }) => !parent || !found.has(parent));
}

function speakFor(...declarations: TestDeclaration[]): MarkerScope {
  return { kind: 'declared', declarations };
}

/** Places a marker that stands on the statement at `line`, outside any test. */
function placeOnStatement(
  line: number,
  within: TestDeclaration,
  all: readonly TestDeclaration[],
  layout: Layout,
): MarkerScope {
  const endLine = layout.findStatementEnd(line);
  const firstLine = layout.codeLines[line - 1]?.trim().slice(0, 1000) ?? '';
  const code = firstLine.replace(/(?<!^)(["'`]).*?\1/g, '""');
  const inside = findStarting(all, line, endLine);
  if (inside.length > 0) return speakFor(...inside);
  // Python's `@classmethod` stands before the name of a hook.
  const next = code.startsWith('@') ? (layout.codeLines[line] ?? '') : '';
  if (isSetup(code) || isSetup(next)) return speakFor(within);
  const statement = { line, endLine, firstLine };
  return { kind: 'unknown', within, why: 'No test was recognised under it', statement };
}

/** Places a marker in a comment that has its lines to itself. */
function placeComment(
  at: Position,
  within: TestDeclaration,
  all: readonly TestDeclaration[],
  layout: Layout,
): MarkerScope {
  const { line } = at;
  const next = findCodeLine(layout, line) ?? layout.lines.length + 1;
  const isInTest = within.kind === 'test';
  if (isCommentedOut(layout, line, next, isInTest))
    return { kind: 'unknown', within, why: COMMENTED_OUT };
  if (isDetached(layout, at, next) || next > Math.min(within.endLine, layout.lines.length)) {
    // After the imports, such a marker is more likely what is left of a deleted test.
    const isFileHeader = layout.codeLines
      .slice(0, line)
      .every((each) => /^\s*(<\?php)?\s*$/.test(each));
    if (isInTest || isFileHeader) return speakFor(within);
    return { kind: 'unknown', within, why: 'No test stands directly under it' };
  }
  const starting = findStarting(all, next, next);
  if (starting.length > 0) return speakFor(...starting);
  if (isInTest && isNestedTest(layout.codeLines[next - 1] ?? ''))
    return {
      kind: 'unknown',
      within,
      why: 'The test under it is inside another, and is never run',
    };
  // The comment may stand between a group's annotations and its name.
  const header = layout.codeLines.slice(within.line - 1, next - 1).filter((each) => each.trim());
  const isInHeader = within.kind === 'group' && header.every((each) => /^\s*(@|#?\[)/.test(each));
  return isInTest || isInHeader ? speakFor(within) : placeOnStatement(next, within, all, layout);
}

function hasRows(declaration: TestDeclaration): boolean {
  return [declaration, ...listDescendants(declaration)].some(({ isRepeated }) => isRepeated);
}

/** `all` lists the declarations of `file`. */
export function findMarkerScope(
  { text, at, cited }: PlacedText,
  file: TestDeclaration,
  all: readonly TestDeclaration[],
  layout: Layout,
): MarkerScope {
  const { line } = at;
  const holders = findHolders(all, line);
  const within = holders[0] ?? file;
  const kind = layout.getTextKind(at);
  if (kind === 'comment' && !layout.codeLines[line - 1]?.trim())
    return placeComment(at, within, all, layout);

  const titled = all.filter(
    (each) => each.line <= line && line <= each.endLine && each.name.includes(cited ?? text),
  );
  if (titled.length > 0) return speakFor(...titled);
  if (kind === 'docstring') {
    if (!isQuotedOut(layout, line)) return speakFor(within);
    return { kind: 'unknown', within, why: COMMENTED_OUT };
  }
  // No case's name holds a citation's ref, so a citation in a row speaks for the whole table.
  if (kind === 'row' && !cited && (within.kind !== 'test' || hasRows(within))) {
    // Playwright's `{ tag: ['@spec:…'] }` is a list too, but no row of a table.
    if (!/\btags?\s*:/.test(layout.codeLines[line - 1] ?? '')) return { kind: 'row', within };
  }
  const starting = findStarting(all, line, line);
  if (starting.length > 0) return speakFor(...starting);
  // A test's own line may be its last, and a group's annotations may be on lines of their own.
  const isInHeader = within.kind === 'group' && line < (within.children[0]?.line ?? Infinity);
  if (within.kind === 'test' || isInHeader) return speakFor(...holders);
  return placeOnStatement(line, within, all, layout);
}
