import type { Image, Link } from 'mdast';
import { forEachNode } from '../../core/ast-walker.js';
import type { Report } from '../../core/diagnostic.js';
import { copyPosition, LineIndex, type Position } from '../../core/position.js';
import type { Content } from '../../core/tag.js';
import { decodeUrl } from '../../core/urls.js';
import { fence } from '../../render/elements.js';
import { ProseLimitError, parseMarkdown } from '../syntax/markdown.js';

type Point = NonNullable<Content['position']>['start'];

/** Returns the offset of a link's URL, if it is written verbatim. */
function findUrlOffset(node: Link | Image, text: string): number | undefined {
  const { start, end } = node.position ?? {};
  const written = text.slice(start?.offset ?? 0, end?.offset ?? 0);
  // The label may repeat the URL, so the search starts after it.
  const from = Math.max(0, written.lastIndexOf(']('));
  const index = [node.url, decodeUrl(node.url)]
    .map((url) => written.indexOf(url, from))
    .find((each) => each !== -1);
  return index === undefined ? undefined : (start?.offset ?? 0) + index;
}

/** Parses a piece of a file that starts at `start`, and gives its nodes positions in the file. */
export function parseMarkdownAt(
  text: string,
  start: Position,
  fileLines: LineIndex,
  report: Report,
): Content[] {
  const base = fileLines.offset(start);
  const { file } = start;
  const toPoint = ({ line, column, offset = 0 }: Point): Point & Position => {
    const point: Point & Position = {
      line: start.line + line - 1,
      column: line === 1 ? start.column + column - 1 : column,
      offset: base + offset,
    };
    if (file !== undefined) point.file = file;
    return point;
  };
  let ownLines: LineIndex | undefined;
  const toFilePosition = (own: Position): Position => copyPosition(toPoint(own));
  const locate = (offset: number): Position =>
    toFilePosition((ownLines ??= new LineIndex(text)).at(offset));
  let nodes: Content[];
  try {
    nodes = parseMarkdown(text, true);
  } catch (error) {
    if (!(error instanceof ProseLimitError)) throw error;
    const at = locate(error.offset);
    report({ code: 'limit-exceeded', at, message: error.message, hint: error.hint });
    return [fence(text.trim())];
  }
  forEachNode(nodes, (node) => {
    const { position } = node;
    if (!position) return;
    if (node.type === 'link' || node.type === 'image') {
      const offset = findUrlOffset(node, text);
      if (offset !== undefined) node.data = { ...node.data, urlAt: locate(offset) };
    } else if (node.type === 'code' && node.lang) {
      node.data = { at: toFilePosition({ ...position.start, line: position.start.line + 1 }) };
    }
    // Nodes may share one position object, so it is replaced and not changed.
    if (base > 0 || file !== undefined)
      node.position = { start: toPoint(position.start), end: toPoint(position.end) };
  });
  return nodes;
}
