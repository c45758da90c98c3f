// Reads Markdoc's table syntax: a list for each row, with `---` between the rows. A leading `---`
// means that there is no header row.
import type { AlignType, ListItem, Paragraph, TableCell, TableRow } from 'mdast';
import { forEachTag } from '../../core/ast-walker.js';
import type { Report } from '../../core/diagnostic.js';
import { getAttributePosition, type Content, type Tag } from '../../core/tag.js';
import { block, line } from '../../render/elements.js';
import { toPhrasingContent } from '../../render/markdown/children.js';
import { fitsOneLine } from '../../render/tables.js';
import { stringifyValue } from '../extract/attribute-values.js';

/** The annotations of a cell, which are the HTML attributes of the same names. */
type CellLayout = Record<string, string>;

declare module 'mdast' {
  interface ParagraphData {
    layout?: CellLayout;
  }
}

interface Cell {
  content: Content[];
  layout: CellLayout;
}

const SPAN = { valid: /^[1-9]\d{0,2}$/, hint: 'Give a number of cells, from 1 to 999.' };
const LAYOUTS = new Map([
  ['align', { valid: /^(?:left|center|right)$/, hint: 'Use left, center or right.' }],
  ['width', { valid: /^\d+(?:%|px)?$/, hint: 'Give a share such as "40%", or pixels.' }],
  ['colspan', SPAN],
  ['rowspan', SPAN],
]);

/**
 * Records a layout annotation on the paragraph of a cell. Returns false if `name` is not a layout
 * annotation.
 */
export function applyCellLayout(
  node: Paragraph,
  annotation: Tag,
  name: string,
  report: Report,
): boolean {
  const rule = LAYOUTS.get(name);
  if (!rule) return false;
  const value = stringifyValue(annotation.attributes[name]);
  if (rule.valid.test(value)) node.data = { layout: { ...node.data?.layout, [name]: value } };
  else {
    const message = `"${value}" is not a value of ${name}.`;
    report({
      code: 'invalid-value',
      at: getAttributePosition(annotation, name),
      message,
      hint: rule.hint,
    });
  }
  return true;
}

function collectLayout(node: Content): CellLayout {
  if (node.type === 'paragraph' && node.data?.layout) return node.data.layout;
  const inner: Content[] = 'children' in node ? node.children : [];
  return Object.fromEntries(inner.flatMap((child) => Object.entries(collectLayout(child))));
}

function toCell(item: ListItem): Cell {
  const content = item.children.filter((node) => node.type !== 'paragraph' || node.children.length);
  return { content, layout: collectLayout(item) };
}

function toPipeRow(cells: readonly Cell[], width: number): TableRow {
  const children = Array.from({ length: width }, (_, column): TableCell => {
    const content = cells[column]?.content ?? [];
    // Top-level tags are made inline, because `phrasing` would flatten a block tag to its text and
    // lose its scope.
    forEachTag(content, (tag, parent) => (tag.inline ||= !parent));
    return { type: 'tableCell', children: toPhrasingContent(content) };
  });
  return { type: 'tableRow', children };
}

function toPipeTable(head: readonly Cell[], rows: readonly Cell[][]): Content {
  const width = rows.reduce((most, row) => Math.max(most, row.length), head.length);
  const align = head.map(({ layout }) => (layout.align ?? null) as AlignType);
  return { type: 'table', align, children: [head, ...rows].map((row) => toPipeRow(row, width)) };
}

function toHtmlRow(cells: readonly Cell[], name: 'th' | 'td'): Content {
  const elements = cells.map(({ content, layout }) =>
    (fitsOneLine(content) ? line : block)(name, layout, content),
  );
  return block('tr', {}, elements);
}

function toHtmlTable(head: readonly Cell[], rows: readonly Cell[][]): Content {
  const body = rows.map((row) => toHtmlRow(row, 'td'));
  const top = head.length > 0 && block('thead', {}, toHtmlRow(head, 'th'));
  return block('table', {}, top, block('tbody', {}, body));
}

/**
 * A Markdown pipe table allows only one line in a cell, and no layout but a column's alignment,
 * which its header sets.
 */
function fitsPipeTable({ content, layout }: Cell, inHead: boolean): boolean {
  const prose = content.filter(({ type }) => type !== 'tag');
  return fitsOneLine(prose) && Object.keys(layout).every((name) => inHead && name === 'align');
}

export function convertListTable(body: Content[]): Content[] {
  const lists = body.flatMap((node) => (node.type === 'list' ? [node.children.map(toCell)] : []));
  if (lists.length === 0) return body;
  const [head = [], ...rows] = body[0]?.type === 'thematicBreak' ? [[], ...lists] : lists;
  const simple = [head, ...rows].every((row) =>
    row.every((cell) => fitsPipeTable(cell, row === head)),
  );
  return [
    (simple ? toPipeTable : toHtmlTable)(head, rows),
    ...body.filter(({ type }) => type !== 'list' && type !== 'thematicBreak'),
  ];
}
