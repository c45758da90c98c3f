import { distance } from 'fastest-levenshtein';
import type { Problem } from './diagnostic.js';

/** Returns the candidates that `text` is most likely a typo of, best first. */
export function findClosestMatches(
  text: string,
  candidates: Iterable<string>,
  count = 1,
): string[] {
  const wanted = text.toLowerCase();
  const maxDistance = Math.min(
    6,
    Math.max(wanted.length > 3 ? 2 : 1, Math.floor(wanted.length / 3)),
  );
  const near = new Map<string, number>();
  for (const candidate of candidates) {
    if (candidate === text || Math.abs(candidate.length - wanted.length) > maxDistance) continue;
    const gap = distance(wanted, candidate.toLowerCase());
    if (gap <= maxDistance) near.set(candidate, gap);
  }
  return [...near]
    .sort((a, b) => a[1] - b[1])
    .slice(0, count)
    .map(([candidate]) => candidate);
}

/**
 * Returns a "Did you mean" hint with its quick fix, or the hint `otherwise` when no candidate is
 * close.
 */
export function suggestCorrection(
  text: string,
  candidates: Iterable<string>,
  otherwise: string,
): Pick<Problem, 'hint' | 'fix'> {
  const [match] = findClosestMatches(text, candidates);
  if (match === undefined) return { hint: otherwise };
  return { hint: `Did you mean "${match}"?`, fix: { from: text, to: match } };
}
