// Tells comments from code and finds the end of a statement, from a syntax tree or by lines.
import type { Position } from '@starspec/compiler/core';
import {
  COMMENT_TYPES,
  findStatementNodes,
  getLastLine,
  isComment,
  listAncestors,
} from './nodes.js';
import type { SyntaxNode } from './parse.js';

/** A `row` is a string in a list or a map, such as a table of test cases. */
export type TextKind = 'comment' | 'docstring' | 'row' | 'code';

export interface Layout {
  /** The text's lines. Line 1 has index 0. */
  lines: readonly string[];
  /** The same lines with their comments replaced by spaces. */
  codeLines: readonly string[];
  /** Returns the last line of the statement that starts on `line`. */
  findStatementEnd(line: number): number;
  getTextKind(at: Position): TextKind;
}

export function getIndent(line: string): number {
  return line.length - line.trimStart().length;
}

export function blankOut(text: string): string {
  return text.replace(/[^\n]/g, ' ');
}

/** Returns the first line from `line` on that holds code. */
export function findCodeLine({ codeLines }: Layout, line: number): number | undefined {
  for (let next = line; next <= codeLines.length; next++) {
    if (codeLines[next - 1]?.trim()) return next;
  }
  return undefined;
}

/** Checks for an empty line between the comment at `at` and the code on the line `next`. */
export function isDetached({ lines }: Layout, at: Position, next: number): boolean {
  const between = `${lines.slice(at.line - 1, next - 1).join('\n')}\n`.slice(at.column);
  // The rest of the marker's own block comment may have empty lines.
  return /\n[ \t]*\n/.test(between.replace(/^(?:(?!\/\*)[^])*?\*\//, ''));
}

const COLLECTION =
  /^(array|list|tuple|dictionary|hash|object|literal_value|initializer_list|template_string|(array|tuple|array_creation|initializer|collection)_expression)$/;

function getNodeKind(node: SyntaxNode | null): TextKind {
  const ancestors = listAncestors(node);
  if (ancestors.some(isComment)) return 'comment';
  const string = ancestors.findLast(({ type }) => /string|heredoc_body/.test(type));
  if (!string) return 'code';
  if (string.parent?.type === 'expression_statement') return 'docstring';
  return ancestors.some(({ type }) => COLLECTION.test(type)) ? 'row' : 'code';
}

/** The layout is only valid while the tree is. */
export function createTreeLayout(text: string, root: SyntaxNode): Layout {
  let code = '';
  for (const comment of root.descendantsOfType(COMMENT_TYPES)) {
    if (!comment || comment.startIndex < code.length) continue;
    const { startIndex, endIndex } = comment;
    code += text.slice(code.length, startIndex) + blankOut(text.slice(startIndex, endIndex));
  }
  const codeLines = (code + text.slice(code.length)).split('\n');
  return {
    lines: text.split('\n'),
    codeLines,
    findStatementEnd(line) {
      const last = findStatementNodes(root, line, getIndent(codeLines[line - 1] ?? '')).at(-1);
      return last ? getLastLine(last) : line;
    },
    getTextKind: ({ line, column }) =>
      getNodeKind(
        root.descendantForPosition(
          { row: line - 1, column: column - 1 },
          { row: line - 1, column },
        ),
      ),
  };
}
