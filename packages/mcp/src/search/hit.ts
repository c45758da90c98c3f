import type { Passage } from './passages.js';
import type { QueryTerm } from './query-terms.js';

export interface Hit {
  passage: Passage;
  /** The terms of the passage that matched. */
  terms: string[];
  score: number;
  /** How well its feature matches the query, where the best feature has 1. */
  featureWeight: number;
}

export interface Ranking {
  /** The best hit is first. */
  hits: Hit[];
  /** How many of the first hits are there because the query has their id. */
  namedCount: number;
  /** Whether that id cannot be an ordinary word or number. */
  isIdCertain: boolean;
  terms: QueryTerm[];
}
