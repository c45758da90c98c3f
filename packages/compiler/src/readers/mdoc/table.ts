import type { List, TableCell, TableRow } from 'mdast';
import { eachTag } from '../../core/ast-walker.js';
import { phrasing } from '../../core/elements.js';
import type { Content } from '../../core/tag.js';

function rowOf(list: List | undefined, width: number): TableRow {
  const children = Array.from({ length: width }, (_, column): TableCell => {
    const cell = list?.children[column]?.children ?? [];
    // A block would give up its text to the cell, and with that its scope.
    eachTag(cell, (tag, parent) => (tag.inline ||= !parent));
    return { type: 'tableCell', children: phrasing(cell) };
  });
  return { type: 'tableRow', children };
}

/** Markdoc's table: a list for each row, with `---` between them. A first `---` means no head. */
export function listTable(body: Content[]): Content[] {
  const lists = body.filter((node) => node.type === 'list');
  if (lists.length === 0) return body;
  const width = lists.reduce((most, list) => Math.max(most, list.children.length), 0);
  const rows = body[0]?.type === 'thematicBreak' ? [undefined, ...lists] : lists;
  return [
    { type: 'table', children: rows.map((list) => rowOf(list, width)) },
    ...body.filter(({ type }) => type !== 'list' && type !== 'thematicBreak'),
  ];
}
