import { distance } from 'fastest-levenshtein';
import type { Problem } from './diagnostic.js';

/** The candidates that `text` is most likely a slip for, best first. */
export function nearest(text: string, candidates: Iterable<string>, count = 1): string[] {
  const wanted = text.toLowerCase();
  const reach = Math.min(6, Math.max(wanted.length > 3 ? 2 : 1, Math.floor(wanted.length / 3)));
  const near = new Map<string, number>();
  for (const candidate of candidates) {
    if (candidate === text || Math.abs(candidate.length - wanted.length) > reach) continue;
    const gap = distance(wanted, candidate.toLowerCase());
    if (gap <= reach) near.set(candidate, gap);
  }
  return [...near]
    .sort((a, b) => a[1] - b[1])
    .slice(0, count)
    .map(([candidate]) => candidate);
}

/** A "did you mean" hint with its quick fix, or `otherwise` when nothing is near. */
export function didYouMean(
  text: string,
  candidates: Iterable<string>,
  otherwise: string,
): Pick<Problem, 'hint' | 'fix'> {
  const [match] = nearest(text, candidates);
  if (match === undefined) return { hint: otherwise };
  return { hint: `Did you mean "${match}"?`, fix: { from: text, to: match } };
}
