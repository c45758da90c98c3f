import { stemmer } from 'stemmer';
import { forEachUnspacedTerm, UNSPACED } from './unspaced-terms.js';

const STOP_WORDS = new Set(
  (
    'a about an and any are as at be been but by can could do does for from had has have how i if ' +
    'in into is it its me my of on or our s should so than that the their them then there these ' +
    'they this to us was we were what when where which who why will with would you your'
  ).split(' '),
);

const WORD = new RegExp(`([${UNSPACED}]+)|(?:(?![${UNSPACED}])[\\p{L}\\p{M}\\p{N}])+`, 'gu');
const ASCII_WORD = /([^\s\S])|[A-Za-z0-9]+/g;
/** `URLParser` is two words, but `URLs` and `OAuth` are one each. */
const CAMEL_CASE_BOUNDARY = /(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu}{2})(?=\p{Lu}\p{Ll}{2})/u;

const stems = new Map<string, string>();
const MAX_STEMS = 100_000;

function getStem(word: string): string {
  let stem = stems.get(word);
  if (stem === undefined) {
    if (stems.size > MAX_STEMS) stems.clear();
    const lower = word.normalize('NFKD').toLowerCase();
    const folded = lower.replace(/[\u0300-\u036f]/g, '');
    // The stemmer alone would give "shelf" and "shelves" different stems.
    stem = STOP_WORDS.has(lower) ? '' : stemmer(folded.slice(0, 60).replace(/lves$/, 'lf'));
    stems.set(word, stem);
  }
  return stem;
}

/** Calls `visit` with each term of a text and the offset of its word. */
export function forEachTerm(text: string, visit: (term: string, offset: number) => void): void {
  for (const match of text.matchAll(/[^\t-~]/.test(text) ? WORD : ASCII_WORD)) {
    const { 0: word, 1: unspaced, index } = match;
    if (unspaced) forEachUnspacedTerm(word, (term, offset) => visit(term, index + offset));
    else
      for (const term of word.split(CAMEL_CASE_BOUNDARY).map(getStem)) if (term) visit(term, index);
  }
}

/**
 * Returns the meaningful words of a text, in a form that ignores case, accents and English endings.
 * `firing-id`, `firing_id` and `firingId` give the same two terms.
 */
export function toSearchTerms(text: string): string[] {
  const terms: string[] = [];
  forEachTerm(text, (term) => terms.push(term));
  return terms;
}
