// The `scope` key of a whole file. The same key also holds lists of files and free text, so it names
// audiences only when each word is one, or a slip for one.
import type { Report } from '../core/diagnostic.js';
import { listOf, type Json } from '../core/json.js';
import { FILE_START, type Position } from '../core/position.js';
import {
  intersectionOf,
  isScopeWord,
  SCOPE_WORDS,
  scopeOfWords,
  type Scope,
} from '../core/scope.js';
import { didYouMean, nearest } from '../core/suggest.js';

function isSlip(word: string): boolean {
  return word === 'private' || nearest(word, SCOPE_WORDS).length > 0;
}

/** Undefined when the value means something else. */
export function fileScope(
  value: Json | undefined,
  at: Position,
  report: Report,
): Scope | undefined {
  const values = listOf(value);
  if (values.some((each) => typeof each !== 'string')) return undefined;
  const words: string[] =
    values
      .join(' ')
      .toLowerCase()
      .match(/[^\s,]+/g) ?? [];
  const unknown = words.filter((word) => !isScopeWord(word));
  if (words.length === 0 || !unknown.every(isSlip)) return undefined;
  const [slip] = unknown;
  if (slip === undefined) return scopeOfWords(words);
  report({
    code: 'unknown-scope',
    at,
    message: `"${slip}" is not a scope, so the file counts as internal.`,
    ...didYouMean(slip, SCOPE_WORDS, 'Write public, agent or internal.'),
  });
  return 'internal';
}

/** The key, the rest of its line, and the entries of a list below it. */
const SCOPE_LINES = /^[ \t#]*"?scope"?:(.*(?:\n[ \t]*- .*)*)/gim;

/** The scope that a file seems to ask for when its keys do not parse, so that it stays hidden. */
export function scopeInText(text: string): Scope {
  const asked = [...text.matchAll(SCOPE_LINES)].flatMap(([, written = '']) => {
    const words = written.replace(/#.*|- |["'[\]]/g, ' ');
    return fileScope(words, FILE_START, () => undefined) ?? [];
  });
  return intersectionOf(asked);
}
