import { compareCodes } from '@starspec/compiler/base';
import { getRarity } from './bm25.js';
import type { Engine } from './engine.js';
import { toSearchTerms } from './terms.js';
import { getTermSize } from './unspaced-terms.js';

export interface QueryTerm {
  term: string;
  /** The terms of the index that stand for it. They are others only if the spec lacks it. */
  matches: string[];
  /** How much of a word it is. */
  size: number;
  /** How much a match counts, where a whole word as typed has 1. */
  weight: number;
  rarity: number;
}

/** The limits keep a pasted page from holding up the server. */
const MAX_QUERY_LENGTH = 2000;
const MAX_MATCHES = 30;
const MAX_VISITS = 20_000;
/** This many terms are matched however common they are. */
const MIN_TERMS = 4;

const INEXACT_WEIGHT = 0.4;
const MIN_PART_LENGTH = 3;

/** Finds the two words in `websocket`, for a spec that writes `WebSocket`. */
function splitCompound(term: string, engine: Engine): string[] {
  for (let at = MIN_PART_LENGTH; at <= term.length - MIN_PART_LENGTH; at++) {
    const parts = [...toSearchTerms(term.slice(0, at)), term.slice(at)];
    if (parts.length === 2 && parts.every((part) => engine.countPassages(part) > 0)) return parts;
  }
  return [];
}

/** Takes a term that the spec lacks for a prefix, for two words, or else for a typo. */
function findInexactMatches(term: string, engine: Engine): string[] {
  // A number that is nearly the same is another number.
  if (/^\d+$/.test(term)) return [];
  const longer = term.length > 2 || /[^ -~]/.test(term) ? engine.listTermsWithPrefix(term) : [];
  if (longer.length > 0 || term.length <= 3) return longer;
  const parts = splitCompound(term, engine);
  return parts.length > 0 ? parts : engine.listSimilarTerms(term, term.length > 7 ? 2 : 1);
}

/** The commonest terms take the most time and change the order least, so they are the first to go. */
function dropCommonTerms(terms: QueryTerm[], engine: Engine): QueryTerm[] {
  const matched = terms.filter(({ matches }) => matches.length > 0);
  matched.sort((a, b) => b.weight * b.rarity - a.weight * a.rarity);
  const dropped = new Set<QueryTerm>();
  let visits = 0;
  for (const [place, term] of matched.entries()) {
    for (const match of term.matches) visits += engine.countPassages(match);
    if (place >= MIN_TERMS && visits > MAX_VISITS) dropped.add(term);
  }
  return terms.filter((term) => !dropped.has(term));
}

/** Returns each term of a query once, with what it matches in the index. */
export function parseQueryTerms(query: string, engine: Engine): QueryTerm[] {
  const terms = [...new Set(toSearchTerms(query.slice(0, MAX_QUERY_LENGTH)))].map((term) => {
    const count = engine.countPassages(term);
    const matches = count > 0 ? [term] : findInexactMatches(term, engine);
    const size = getTermSize(term);
    return {
      term,
      matches: matches
        .sort((a, b) => a.length - b.length || compareCodes(a, b))
        .slice(0, MAX_MATCHES),
      size,
      weight: size * (count > 0 ? 1 : INEXACT_WEIGHT),
      rarity: getRarity(count, engine.documentCount),
    };
  });
  return dropCommonTerms(terms, engine);
}
