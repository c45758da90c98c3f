// Reads the `scope` key of a whole file. Authors also use that key for lists of files and for free
// text, so it counts as a scope only when every word is a scope word or a typo of one.
import type { Report } from '../../core/diagnostic.js';
import { toArray, type Json } from '../../core/json.js';
import { FILE_START, type Position } from '../../core/position.js';
import {
  intersectScopes,
  isScopeWord,
  parseScopeWords,
  SCOPE_WORDS,
  type Scope,
} from '../../core/scope.js';
import { findClosestMatches, suggestCorrection } from '../../core/suggest.js';

function isScopeTypo(word: string): boolean {
  return word === 'private' || findClosestMatches(word, SCOPE_WORDS).length > 0;
}

/** Returns undefined when the value is not meant as a scope. */
export function parseFileScope(
  value: Json | undefined,
  at: Position,
  report: Report,
): Scope | undefined {
  const values = toArray(value);
  if (values.some((each) => typeof each !== 'string')) return undefined;
  const words: string[] =
    values
      .join(' ')
      .toLowerCase()
      .match(/[^\s,]+/g) ?? [];
  const unknown = words.filter((word) => !isScopeWord(word));
  if (words.length === 0 || !unknown.every(isScopeTypo)) return undefined;
  const [typo] = unknown;
  if (typo === undefined) return parseScopeWords(words);
  report({
    code: 'unknown-scope',
    at,
    message: `"${typo}" is not a scope, so the file counts as internal.`,
    ...suggestCorrection(typo, SCOPE_WORDS, 'Write public, agent or internal.'),
  });
  return 'internal';
}

/** Matches the `scope` key, the rest of its line, and the entries of a list below it. */
const SCOPE_LINES = /^[ \t#]*"?scope"?:(.*(?:\n[ \t]*- .*)*)/gim;

/**
 * Guesses the scope of a file whose keys do not parse, so that a syntax error does not expose a
 * hidden file.
 */
export function guessScopeFromText(text: string): Scope {
  const requested = [...text.matchAll(SCOPE_LINES)].flatMap(([, written = '']) => {
    const words = written.replace(/#.*|- |["'[\]]/g, ' ');
    return parseFileScope(words, FILE_START, () => undefined) ?? [];
  });
  return intersectScopes(requested);
}
