import type { JsonObject } from '@starspec/compiler/base';
import { joinRef } from '@starspec/compiler/core';
import { getBundleContents, listWithAncestors, type BundleEntry } from '../library/contents.js';
import { getRefType } from '../library/library.js';
import { collectStrings, getCell } from '../library/rows.js';

/** The unit of search: a document, or an item with its children. */
export interface Passage {
  ref: string;
  /** The document's type. */
  type: string;
  /** The item's tag, or the type for a whole document. */
  kind: string;
  /** The ids, titles, labels and aliases. */
  name: string;
  /** The prose. */
  text: string;
  /** The values of the other attributes. */
  facts: string;
  /** For an item, the title of its document. */
  within: string;
}

const NAMES = ['id', 'name', 'title', 'label', 'aliases', 'code', 'summary'];
const PROSE = ['tldr', 'text', 'description', 'content', 'body'];
const UNSEARCHED = ['type', 'source', 'parent', 'anchor', 'requires'];

function toItemKind(table: string): string {
  return table === 'criteria' ? 'criterion' : table.replace(/ies$/, 'y').replace(/s$/, '');
}

function extractSearchFields(
  own: JsonObject,
  childRows: readonly JsonObject[],
): Pick<Passage, 'name' | 'text' | 'facts'> {
  const getValues = (row: JsonObject, keys: string[]): string[] =>
    keys.flatMap((key) => collectStrings(row[key]));
  const getOtherValues = (row: JsonObject, known: string[]): string[] =>
    getValues(
      row,
      Object.keys(row).filter((key) => !known.includes(key)),
    );
  return {
    name: [...new Set(getValues(own, NAMES))].join('\n'),
    text: [own, ...childRows].flatMap((row) => getValues(row, PROSE)).join('\n'),
    facts: [
      ...getOtherValues(own, [...NAMES, ...PROSE, ...UNSEARCHED]),
      ...childRows.flatMap((row) => getOtherValues(row, [...PROSE, ...UNSEARCHED])),
    ].join('\n'),
  };
}

/**
 * A row that no ref can name is indexed under the nearest enclosing item, or else under its
 * document.
 */
export function splitIntoPassages(ref: string, bundle: JsonObject): Passage[] {
  const { entries, fields } = getBundleContents(bundle);
  const type = getRefType(ref);
  // A property is not a result of its own, because it says little alone and dozens share each name.
  const isItem = (entry: BundleEntry): boolean => !!entry.anchor && entry.table !== 'properties';
  const childRows = new Map<BundleEntry | undefined, JsonObject[]>([[undefined, []]]);
  for (const entry of entries) if (isItem(entry)) childRows.set(entry, []);
  for (const entry of entries) {
    // The summaries in `context` are text from other documents.
    if (isItem(entry) || entry.table === 'context') continue;
    childRows.get(listWithAncestors(entry).find(isItem))?.push(entry.row);
  }
  const title = getCell(bundle, 'title') ?? '';
  return [...childRows].map(([entry, rows]) => ({
    ref: joinRef(ref, entry?.anchor),
    type,
    kind: entry ? toItemKind(entry.table) : type,
    within: entry ? title : '',
    ...extractSearchFields(entry?.row ?? Object.fromEntries(fields), rows),
  }));
}
