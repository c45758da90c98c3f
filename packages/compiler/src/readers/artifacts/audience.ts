import type { Report } from '../../core/diagnostic.js';
import { listOf } from '../../core/json.js';
import { unionOf, type Scope } from '../../core/scope.js';
import { didYouMean, nearest } from '../../core/suggest.js';
import type { Data } from '../yaml.js';
import { keyIn, objectOf } from './data.js';

const WORDS = ['public', 'agent', 'internal'] as const;

/**
 * The audiences that a `scope` key names. Artifacts use that key for lists of files and for free
 * text too, so it names audiences only when each word is one, or a slip for one.
 */
export function readAudience(
  data: Data,
  report: Report,
): { key: string; scope: Scope } | undefined {
  const key = keyIn(data.value, 'scope');
  const values = listOf(key === undefined ? undefined : objectOf(data.value)[key]);
  if (key === undefined || values.some((value) => typeof value !== 'string')) return undefined;
  const words: string[] =
    values
      .join(' ')
      .toLowerCase()
      .match(/[^\s,]+/g) ?? [];
  const unknown = words.filter((word) => !WORDS.some((known) => known === word));
  const isSlip = (word: string): boolean => word === 'private' || nearest(word, WORDS).length > 0;
  if (words.length === 0 || !unknown.every(isSlip)) return undefined;
  const [slip] = unknown;
  if (slip === undefined) return { key, scope: unionOf(WORDS.filter((w) => words.includes(w))) };
  report({
    code: 'unknown-scope',
    at: data.keyAt([key]),
    message: `"${slip}" is not a scope, so the file counts as internal.`,
    ...didYouMean(slip, WORDS, 'Write public, agent or internal.'),
  });
  return { key, scope: 'internal' };
}
