import { BOOSTS, type Engine } from './engine.js';
import type { Hit } from './hit.js';
import { getProseWeight, type Passage } from './passages.js';
import type { QueryTerm } from './query-terms.js';

/** The criterion that has the word stays above its requirement. */
const REQUIREMENT_SHARE = 0.8;

/**
 * Scores the passages for one word or name, such as `packetId`. Each field is scored on its own,
 * which favours the item that is called so over those that speak of it.
 */
export function scoreWord(terms: readonly QueryTerm[], engine: Engine): Map<Passage, Hit> {
  const weights = new Map(
    terms.flatMap(({ matches, weight }) => matches.map((term) => [term, weight])),
  );
  const results = engine.search('', {
    tokenize: () => [...weights.keys()],
    boost: BOOSTS,
    boostTerm: (term) => weights.get(term) ?? 1,
  });
  const hits = new Map<Passage, Hit>();
  const keepBest = (passage: Passage, found: string[], score: number): void => {
    if (score > (hits.get(passage)?.score ?? 0))
      hits.set(passage, { passage, terms: found, score, featureWeight: 1 });
  };
  for (const { id, terms: found, score, match } of results) {
    const passage = engine.getPassage(String(id));
    if (!passage) continue;
    const weight = getProseWeight(passage);
    const isWhole = weight === 1 || found.every((term) => match[term]?.includes('name'));
    keepBest(passage, found, isWhole ? score : score * weight);
    if (passage.requirement) keepBest(passage.requirement, found, score * REQUIREMENT_SHARE);
  }
  return hits;
}
