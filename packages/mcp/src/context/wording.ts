// The words of an item, in a form in which two items can be compared.
import type { JsonObject } from '@starspec/compiler/base';
import { getCell } from '../library/rows.js';
import { toSearchTerms } from '../search/terms.js';

/** The common verbs of an API, each with the words that a requirement may use for it. */
const SYNONYMS = [
  'create add new',
  'get read fetch retrieve view show',
  'update edit change modify',
  'delete remove',
].map(toSearchTerms);

const VERBS = new Map(SYNONYMS.flatMap((terms) => terms.map((term) => [term, terms[0] ?? term])));

/** Every requirement and rule is phrased with these, so they say nothing about its subject. */
const MODAL_TERMS = new Set(
  toSearchTerms(
    'must shall may never always only every each all no not cannot one most least more less ' +
      'own same other another once given also after before until unless without whatever',
  ),
);

export function toComparableTerms(text: string): string[] {
  // The target of a link is no part of the sentence.
  return toSearchTerms(text.replace(/\]\([^)]*\)/g, '')).map((term) => VERBS.get(term) ?? term);
}

export function toTellingTerms(text: string): Set<string> {
  return new Set(toComparableTerms(text).filter((term) => !MODAL_TERMS.has(term)));
}

/** Returns the name and the prose of a row, each on a line. */
export function getWording(row: JsonObject): string {
  return ['id', 'name', 'label', 'summary', 'text', 'description']
    .flatMap((column) => getCell(row, column) ?? [])
    .join('\n');
}

/** Finds the terms that are in most of the texts, and so tell none of them from the others. */
export function findCommonTerms(texts: readonly string[], fewest: number): Set<string> {
  const counts = new Map<string, number>();
  for (const text of texts)
    for (const term of toTellingTerms(text)) counts.set(term, (counts.get(term) ?? 0) + 1);
  const isCommon = (count: number): boolean => count >= fewest && count > texts.length / 2;
  return new Set([...counts].flatMap(([term, count]) => (isCommon(count) ? term : [])));
}
