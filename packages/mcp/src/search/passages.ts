import { collectStrings, scalarToText, type Json, type JsonObject } from '@starspec/compiler/base';
import { joinRef } from '@starspec/compiler/core';
import { listWithAncestors, type BundleEntry } from '../library/items.js';
import { getRefType, type Library } from '../library/library.js';
import { getCell } from '../library/rows.js';

/** The unit of search: a document, or an item with its children. */
export interface Passage {
  ref: string;
  /** The ref of its document. */
  document: string;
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
  /** What a user may type to mean exactly this passage. The first is its own id. */
  ids: string[];
  isRequirement: boolean;
  /** For a criterion, the requirement that it is part of. */
  requirement?: Passage | undefined;
  /** For a requirement, its criteria. */
  criteria: Passage[];
  /** The number of characters in it. A requirement's includes its criteria. */
  length: number;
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

function listIds(ref: string, entry: BundleEntry | undefined): string[] {
  if (!entry?.anchor) return [ref.slice(ref.indexOf('/') + 1), ref];
  const { anchor, kind, row, rules } = entry;
  const ids = [anchor, getCell(row, rules.identity ?? 'id'), getCell(row, 'code')];
  // An item that is only numbered is spoken of with its kind, as in "Requirement 3".
  return [...ids, /^\d/.test(anchor) ? `${kind} ${anchor}` : undefined].flatMap((id) => id ?? []);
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
  const passages = new Map<BundleEntry | undefined, Passage>();
  for (const [entry, rows] of childRows) {
    const own = entry?.row ?? Object.fromEntries(fields);
    const { name, text, facts } = extractSearchFields(own, rows, entry?.rules.identity);
    passages.set(entry, {
      ref: joinRef(ref, entry?.anchor),
      document: ref,
      type,
      kind: entry?.kind ?? type,
      name,
      text,
      facts,
      within: entry ? title : '',
      ids: listIds(ref, entry),
      isRequirement: entry?.rules.group === 'requirements',
      requirement: undefined,
      criteria: [],
      length: name.length + text.length + facts.length,
    });
  }
  for (const [entry, passage] of passages) {
    const parent = entry?.parent && passages.get(entry.parent);
    if (!parent?.isRequirement) continue;
    passage.requirement = parent;
    parent.criteria.push(passage);
    parent.length += passage.length;
  }
  return [...passages.values()];
}

/** The length from which a document's prose starts to count for less. */
const LONG_PROSE = 1000;
const MIN_PROSE_WEIGHT = 1 / 3;

/**
 * A long plan repeats the words of the requirements that it is about. Its prose counts for less, so
 * that it ranks below them.
 */
export function getProseWeight({ ref, document, length }: Passage): number {
  return ref === document ? Math.max(MIN_PROSE_WEIGHT, Math.min(1, LONG_PROSE / length)) : 1;
}
