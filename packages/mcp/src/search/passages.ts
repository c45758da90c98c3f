import { joinRef } from '@starspec/compiler/core/document.js';
import type { JsonObject } from '@starspec/compiler/core/json.js';
import { contentsOf, lineOf, type Entry } from '../contents.js';
import { typeOf } from '../library.js';
import { cell, textsIn } from '../rows.js';

/** What one search result stands for: a document, or an item with what it holds. */
export interface Passage {
  ref: string;
  /** The document's type. */
  type: string;
  /** That again, or the item's tag. */
  kind: string;
  /** What it is called. */
  name: string;
  /** What it says. */
  text: string;
  /** The values of its other attributes. */
  facts: string;
  /** The title of the document around an item. */
  within: string;
}

const NAMES = ['id', 'name', 'title', 'label', 'aliases', 'code', 'summary'];
const PROSE = ['tldr', 'text', 'description', 'content', 'body'];
const UNSEARCHED = ['type', 'source', 'parent', 'anchor', 'requires'];

function kindOf(table: string): string {
  return table === 'criteria' ? 'criterion' : table.replace(/ies$/, 'y').replace(/s$/, '');
}

function passageOf(
  own: JsonObject,
  held: readonly JsonObject[],
): Pick<Passage, 'name' | 'text' | 'facts'> {
  const valuesOf = (row: JsonObject, keys: string[]): string[] =>
    keys.flatMap((key) => textsIn(row[key]));
  const others = (row: JsonObject, known: string[]): string[] =>
    valuesOf(
      row,
      Object.keys(row).filter((key) => !known.includes(key)),
    );
  return {
    name: [...new Set(valuesOf(own, NAMES))].join('\n'),
    text: [own, ...held].flatMap((row) => valuesOf(row, PROSE)).join('\n'),
    facts: [
      ...others(own, [...NAMES, ...PROSE, ...UNSEARCHED]),
      ...held.flatMap((row) => others(row, [...PROSE, ...UNSEARCHED])),
    ].join('\n'),
  };
}

/** A row that no ref can name is found as the nearest item around it, or as its document. */
export function passagesOf(ref: string, bundle: JsonObject): Passage[] {
  const { entries, fields } = contentsOf(bundle);
  const type = typeOf(ref);
  // A property alone says little, and dozens share each name.
  const isItem = (entry: Entry): boolean => !!entry.anchor && entry.table !== 'properties';
  const held = new Map<Entry | undefined, JsonObject[]>([[undefined, []]]);
  for (const entry of entries) if (isItem(entry)) held.set(entry, []);
  for (const entry of entries) {
    // The summaries in `context` are other documents' words.
    if (isItem(entry) || entry.table === 'context') continue;
    held.get(lineOf(entry).find(isItem))?.push(entry.row);
  }
  const title = cell(bundle, 'title') ?? '';
  return [...held].map(([entry, rows]) => ({
    ref: joinRef(ref, entry?.anchor),
    type,
    kind: entry ? kindOf(entry.table) : type,
    within: entry ? title : '',
    ...passageOf(entry?.row ?? Object.fromEntries(fields), rows),
  }));
}
