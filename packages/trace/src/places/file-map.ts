// Works out which lines of a file each of its markers speaks for.
import { listScopeDeclarations, parseTestOutline } from '../outline/outline.js';
import type { MarkerLink } from '../scan/marker-links.js';
import { listDeclarations, type Declaration, type LineRange } from '../syntax/declarations.js';
import { createTreeLayout, findCodeLine, type Layout } from '../syntax/layout.js';
import { createLineLayout } from '../syntax/line-layout.js';
import { findMarkedLine, findMarkedNodes } from '../syntax/marked-declaration.js';
import { getFirstLine, getLastLine, isComment } from '../syntax/nodes.js';
import { withSyntaxTree, type SyntaxNode } from '../syntax/parse.js';

/** The declaration or the tests that a marker stands on, with the comments above them. */
export interface MarkedRange extends LineRange {
  link: MarkerLink;
  /** The first of its lines that holds code. */
  codeLine: number;
  /** The marker and the statement under it, which may be only a part of the declaration. */
  statement: LineRange;
}

export interface FileMap {
  ranges: MarkedRange[];
  /** It is empty for a language without a grammar. */
  declarations: Declaration[];
  /** The file's lines without their comments. */
  codeLines: readonly string[];
}

const WHOLE_FILE: LineRange = { line: 1, endLine: Infinity };

function joinRanges(ranges: readonly LineRange[]): LineRange {
  return ranges.reduce((a, b) => ({
    line: Math.min(a.line, b.line),
    endLine: Math.max(a.endLine, b.endLine),
  }));
}

function includeCommentAbove({ line, endLine }: LineRange, layout: Layout): LineRange {
  let first = line;
  while (layout.lines[first - 2]?.trim() && !layout.codeLines[first - 2]?.trim()) first--;
  return { line: first, endLine };
}

function findCodeRanges(
  { marker: { at } }: MarkerLink,
  layout: Layout,
  root: SyntaxNode | undefined,
): LineRange[] {
  if (root) {
    return findMarkedNodes(at, root, layout)
      .filter((node) => !isComment(node))
      .map((node) => ({
        line: getFirstLine(node),
        endLine: getLastLine(node),
      }));
  }
  const line = findMarkedLine(at, layout);
  return [line ? { line, endLine: layout.findStatementEnd(line) } : WHOLE_FILE];
}

/** `links` are those of the file's own markers. */
export async function mapFile(
  file: string,
  text: string,
  links: readonly MarkerLink[],
): Promise<FileMap> {
  const inTests = links.filter(({ marker }) => marker.test);
  const markers = inTests.map(({ marker }) => marker);
  const scopes = markers.length > 0 ? (await parseTestOutline(file, text, markers)).scopes : [];
  const scopeByLink = new Map(inTests.map((link, index) => [link, scopes[index]]));

  const createMap = (layout: Layout, root?: SyntaxNode): FileMap => {
    const ranges = links.map((link): MarkedRange => {
      const { line } = link.marker.at;
      const scope = scopeByLink.get(link);
      const parts = scope ? listScopeDeclarations(scope) : findCodeRanges(link, layout, root);
      const whole = includeCommentAbove(joinRanges([{ line, endLine: line }, ...parts]), layout);
      const next = findCodeLine(layout, line);
      const statement = { line, endLine: next ? layout.findStatementEnd(next) : line };
      return { ...whole, link, codeLine: findCodeLine(layout, whole.line) ?? line, statement };
    });
    return {
      ranges,
      declarations: root ? listDeclarations(root) : [],
      codeLines: layout.codeLines,
    };
  };
  const parsed = await withSyntaxTree(file, text, (root) =>
    createMap(createTreeLayout(text, root), root),
  );
  return parsed ?? createMap(createLineLayout(file, text));
}
