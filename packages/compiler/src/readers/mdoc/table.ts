// Markdoc's table: a list for each row, with `---` between them. A first `---` means no head.
import type { AlignType, ListItem, Paragraph, TableCell, TableRow } from 'mdast';
import { eachTag } from '../../core/ast-walker.js';
import type { Report } from '../../core/diagnostic.js';
import { block, line, phrasing } from '../../core/elements.js';
import { fitsOneLine } from '../../core/tables.js';
import { positionOf, type Content, type Tag } from '../../core/tag.js';
import { asText } from './values.js';

/** The annotations of a cell, which are the HTML attributes of the same names. */
type Layout = Record<string, string>;

declare module 'mdast' {
  interface ParagraphData {
    layout?: Layout;
  }
}

interface Cell {
  content: Content[];
  layout: Layout;
}

const SPAN = { valid: /^[1-9]\d{0,2}$/, hint: 'Give a number of cells, from 1 to 999.' };
const LAYOUTS = new Map([
  ['align', { valid: /^(?:left|center|right)$/, hint: 'Use left, center or right.' }],
  ['width', { valid: /^\d+(?:%|px)?$/, hint: 'Give a share such as "40%", or pixels.' }],
  ['colspan', SPAN],
  ['rowspan', SPAN],
]);

/** Notes an annotation on the paragraph of a cell. False when it is not one that a cell takes. */
export function layOut(node: Paragraph, annotation: Tag, name: string, report: Report): boolean {
  const rule = LAYOUTS.get(name);
  if (!rule) return false;
  const value = asText(annotation.attributes[name]);
  if (rule.valid.test(value)) node.data = { layout: { ...node.data?.layout, [name]: value } };
  else {
    const message = `"${value}" is not a value of ${name}.`;
    report({ code: 'invalid-value', at: positionOf(annotation, name), message, hint: rule.hint });
  }
  return true;
}

function layoutOf(node: Content): Layout {
  if (node.type === 'paragraph' && node.data?.layout) return node.data.layout;
  const inner: Content[] = 'children' in node ? node.children : [];
  return Object.fromEntries(inner.flatMap((child) => Object.entries(layoutOf(child))));
}

function cellOf(item: ListItem): Cell {
  const content = item.children.filter((node) => node.type !== 'paragraph' || node.children.length);
  return { content, layout: layoutOf(item) };
}

function pipeRow(cells: readonly Cell[], width: number): TableRow {
  const children = Array.from({ length: width }, (_, column): TableCell => {
    const content = cells[column]?.content ?? [];
    // A block would give up its text to the cell, and with that its scope.
    eachTag(content, (tag, parent) => (tag.inline ||= !parent));
    return { type: 'tableCell', children: phrasing(content) };
  });
  return { type: 'tableRow', children };
}

function pipeTable(head: readonly Cell[], rows: readonly Cell[][]): Content {
  const width = rows.reduce((most, row) => Math.max(most, row.length), head.length);
  const align = head.map(({ layout }) => (layout.align ?? null) as AlignType);
  return { type: 'table', align, children: [head, ...rows].map((row) => pipeRow(row, width)) };
}

function htmlRow(cells: readonly Cell[], name: 'th' | 'td'): Content {
  const elements = cells.map(({ content, layout }) =>
    (fitsOneLine(content) ? line : block)(name, layout, content),
  );
  return block('tr', {}, elements);
}

function htmlTable(head: readonly Cell[], rows: readonly Cell[][]): Content {
  const body = rows.map((row) => htmlRow(row, 'td'));
  const top = head.length > 0 && block('thead', {}, htmlRow(head, 'th'));
  return block('table', {}, top, block('tbody', {}, body));
}

/** Markdown can write one line in a cell, and align a column from its head. */
function isSimple({ content, layout }: Cell, inHead: boolean): boolean {
  const prose = content.filter(({ type }) => type !== 'tag');
  return fitsOneLine(prose) && Object.keys(layout).every((name) => inHead && name === 'align');
}

export function listTable(body: Content[]): Content[] {
  const lists = body.flatMap((node) => (node.type === 'list' ? [node.children.map(cellOf)] : []));
  if (lists.length === 0) return body;
  const [head = [], ...rows] = body[0]?.type === 'thematicBreak' ? [[], ...lists] : lists;
  const simple = [head, ...rows].every((row) => row.every((cell) => isSimple(cell, row === head)));
  return [
    (simple ? pipeTable : htmlTable)(head, rows),
    ...body.filter(({ type }) => type !== 'list' && type !== 'thematicBreak'),
  ];
}
