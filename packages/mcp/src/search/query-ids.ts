import { normaliseId } from '../library/lookup.js';
import { toIdKey, type IdIndex } from './id-index.js';
import type { Passage } from './passages.js';
import { UNSPACED } from './unspaced-terms.js';

/** An id in a query. */
export interface QueryId {
  /** The passages that have it. Every feature may have an FR-001. */
  passages: Passage[];
  /** Whether the query has no words that could choose among those passages. */
  isAlone: boolean;
  /** Whether it cannot be an ordinary word or number, as `sign-in` and `1.2` can. */
  isCertain: boolean;
}

/** Chinese and Japanese put no space around an id, unless it is in their own script. */
const SEPARATOR = new RegExp(
  `[\\s,;:()[\\]"'\`*、。「」]+|(?=#)|(?<=[${UNSPACED}])(?=[A-Z\\d])|(?<=\\d)(?=[${UNSPACED}])`,
  'u',
);
const LETTERED_NUMBER = /^\p{L}+[\s\u2011-]?\p{L}?\d[\d./-]*[a-z]?[.?!]?$/u;
/** The number in `TLS 1.2` is no id. */
const VERSION = /^(?!REQ)[A-Z]{3,} \d/;
/** Among other words, a plain word or a whole number is not taken for an id. */
const ID_SHAPE = /^#|[\p{L}\d][_./\u2011-][\p{L}\d]|\p{Ll}\p{Lu}|\p{L}\d/u;

function splitWords(query: string, ids: IdIndex): string[] {
  const words: string[] = [];
  for (const word of query.split(SEPARATOR).filter((each) => /[\p{L}\d]/u.test(each))) {
    const pair = `${words.at(-1)} ${word}`;
    // "FR 8" and "task 2.1" are one id each, but "give us 1" has none.
    if (/^(\p{Lu}+|\p{L}{4,}) \d/u.test(pair) && ids.find(pair).length > 0)
      words.splice(-1, 1, pair);
    else words.push(word);
  }
  return words;
}

/** A document is named by its ref, its id, or the number at the start of its id. */
function namesDocument(word: string, { document }: Passage): boolean {
  const id = document.slice(document.indexOf('/') + 1);
  const names = [document, id, /^\d+/.exec(id)?.[0] ?? id];
  // The number in "retry 3 times" is not the feature 003.
  return word.length > 1 && names.map(toIdKey).includes(toIdKey(word));
}

/** Finds the ids in a query, in their order. A word that names a document narrows them to it. */
export function findQueryIds(query: string, ids: IdIndex): QueryId[] {
  const text = normaliseId(query).normalize('NFKC');
  const words = splitWords(text, ids);
  const whole = text.includes('#') ? [] : ids.find(text);
  if (whole.length > 0) return [{ passages: whole, isAlone: true, isCertain: words.length === 1 }];

  const found = new Map<string, QueryId>();
  const documentNames = new Set<string>();
  for (const [at, word] of words.entries()) {
    const holders = ids.find(word);
    const isShaped = ID_SHAPE.test(word) || word.includes(' ');
    if (!isShaped && !(words.length === 2 && /^\d+$/.test(word))) continue;
    const items = holders.filter(({ ref, document }) => ref !== document);
    const name = words.find(
      (other) => other !== word && items.some((item) => namesDocument(other, item)),
    );
    if (name) {
      documentNames.add(name);
      const passages = items.filter((item) => namesDocument(name, item));
      found.set(word, { passages, isAlone: words.length === 2, isCertain: true });
    } else if (isShaped && holders.length > 0 && !VERSION.test(`${words[at - 1]} ${word}`)) {
      found.set(word, {
        passages: holders,
        isAlone: words.length === 1,
        isCertain: LETTERED_NUMBER.test(word),
      });
    }
  }
  return [...found].flatMap(([word, id]) => (documentNames.has(word) ? [] : id));
}
