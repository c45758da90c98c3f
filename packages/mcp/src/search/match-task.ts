import type { Library } from '../library/library.js';
import { searchDocuments } from './search-library.js';
import { toSearchTerms } from './terms.js';

export interface TaskMatch {
  /** The requirements that the sentence is about, best first. */
  refs: string[];
  /** Whether the match is too weak to be relied on. */
  isGuess: boolean;
}

const MAX_REFS = 5;
const MIN_SHARE_OF_BEST = 0.6;
const MIN_COVERAGE = 0.7;

/** Finds the requirements that a task in words is about. */
export async function matchTask(sentence: string, library: Library): Promise<TaskMatch> {
  const requirements = (await searchDocuments(library, sentence, (p) => p.isRequirement)).hits;
  const hits =
    requirements.length > 0 ? requirements : (await searchDocuments(library, sentence)).hits;
  const [best] = hits;
  if (!best) return { refs: [], isGuess: true };
  const kept = hits
    .slice(0, MAX_REFS)
    .filter(({ score }) => score >= best.score * MIN_SHARE_OF_BEST);
  const terms = [...new Set(toSearchTerms(sentence))];
  const found = terms.filter((term) => best.terms.includes(term));
  return {
    refs: kept.map(({ passage }) => passage.ref),
    isGuess: found.length < terms.length * MIN_COVERAGE,
  };
}
