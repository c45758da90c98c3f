import type { Content } from '../core/tag.js';
import { block, line, table, type ElementAttributes } from './elements.js';
import { toBlockContent, type Child } from './markdown/children.js';

export interface GridRow {
  cells: readonly Child[];
  attributes?: ElementAttributes;
}

export function fitsOneLine(cell: readonly Content[]): boolean {
  return cell.length <= 1 && cell.every((node) => node.type === 'paragraph');
}

/** An HTML table, whose cells may hold blocks. A column without any content is left out. */
export function grid(
  className: string,
  head: readonly string[],
  rows: readonly GridRow[],
): Content {
  const used = head.flatMap((title, column) =>
    rows.some(({ cells }) => toBlockContent(cells[column]).length > 0) ? [{ title, column }] : [],
  );
  const body = rows.map(({ cells, attributes = {} }) =>
    block(
      'tr',
      attributes,
      used.map(({ title, column }) => {
        const cell = toBlockContent(cells[column]);
        return (fitsOneLine(cell) ? line : block)('td', { 'data-label': title }, cell);
      }),
    ),
  );
  const titles = used.map(({ title }) => line('th', {}, title));
  return block(
    'table',
    className,
    block('thead', {}, block('tr', {}, titles)),
    block('tbody', {}, body),
  );
}

/**
 * A Markdown table if every cell fits on one line. A list or fence in a cell makes it an HTML
 * table.
 */
export function proseTable(
  head: readonly string[],
  rows: readonly (readonly Child[])[],
): Content[] {
  if (rows.every((row) => row.every((cell) => fitsOneLine(toBlockContent(cell)))))
    return table(head, rows);
  return [
    grid(
      'ss-table',
      head,
      rows.map((cells) => ({ cells })),
    ),
  ];
}
