import { collectStrings, scalarToText, type Json, type JsonObject } from '@starspec/compiler/base';
import { joinRef } from '@starspec/compiler/core';
import { listWithAncestors, type BundleEntry } from '../library/items.js';
import { getRefType, type Library } from '../library/library.js';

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

function extractSearchFields(
  own: JsonObject,
  childRows: readonly JsonObject[],
  identity: string | undefined,
): Pick<Passage, 'name' | 'text' | 'facts'> {
  const names = identity ? [...NAMES, identity] : NAMES;
  const getValues = (row: JsonObject, keys: string[]): string[] =>
    keys.flatMap((key) => collectStrings(row[key]));
  const getOtherValues = (row: JsonObject, known: string[]): string[] =>
    getValues(
      row,
      Object.keys(row).filter((key) => !known.includes(key)),
    );
  return {
    name: [...new Set(getValues(own, names))].join('\n'),
    text: [own, ...childRows].flatMap((row) => getValues(row, PROSE)).join('\n'),
    facts: [
      ...getOtherValues(own, [...names, ...PROSE, ...UNSEARCHED]),
      ...childRows.flatMap((row) => getOtherValues(row, [...PROSE, ...UNSEARCHED])),
    ].join('\n'),
  };
}

/**
 * A row that no ref can name is indexed under the nearest enclosing item, or else under its
 * document.
 */
export function splitIntoPassages(ref: string, library: Library): Passage[] {
  const { entries = [], fields = new Map<string, Json>() } = library.getItems(ref) ?? {};
  const type = getRefType(ref);
  const isItem = (entry: BundleEntry): boolean => !!entry.anchor && entry.rules.search !== false;
  const childRows = new Map<BundleEntry | undefined, JsonObject[]>([[undefined, []]]);
  for (const entry of entries) if (isItem(entry)) childRows.set(entry, []);
  for (const entry of entries) {
    // The summaries in `context` are text from other documents.
    if (isItem(entry) || entry.inProse || entry.table === 'context') continue;
    childRows.get(listWithAncestors(entry).find(isItem))?.push(entry.row);
  }
  const title = scalarToText(fields.get('title')) ?? '';
  return [...childRows].map(([entry, rows]) => ({
    ref: joinRef(ref, entry?.anchor),
    type,
    kind: entry?.kind ?? type,
    within: entry ? title : '',
    ...extractSearchFields(entry?.row ?? Object.fromEntries(fields), rows, entry?.rules.identity),
  }));
}
