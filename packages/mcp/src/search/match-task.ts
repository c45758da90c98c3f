import type { Library } from '../library/library.js';
import type { Hit } from './hit.js';
import { getProseWeight } from './passages.js';
import type { QueryTerm } from './query-terms.js';
import { searchDocuments } from './search-library.js';
import { toSearchTerms } from './terms.js';

export interface TaskMatch {
  /** The requirements that the sentence is about, best first. */
  refs: string[];
  /** Whether the match is too weak to be relied on. */
  isGuess: boolean;
}

/** These words open a request, and say nothing of its subject. */
const REQUEST = /^\s*(?:please\s+)?(?:add|allow|fix|implement|let|make|support)\s+(?=\S)/i;

const COMPOUND = /[a-z]+(?:-[a-z]+)+/gi;

const MAX_REFS = 5;
const MAX_WORDS_AROUND_ID = 8;
/** A hit below this share of the best score is left out. */
const MIN_SHARE = 0.6;

// These limits are strict, because a wrong answer that is not marked does more harm than a guess.
// `pnpm bench search` shows what a change to them does.
const MIN_COVERAGE = 0.6;
const MIN_WORDS = 2;
const MIN_COMPLETE_WORDS = 3;
const MAX_RIVAL_SHARE = 0.4;
/** A requirement that has less of the sentence than this only shares a common word with it. */
const MIN_REQUIREMENT_COVERAGE = 0.3;

function countWords(terms: readonly QueryTerm[]): number {
  return terms.reduce((words, { size }) => words + size, 0);
}

/** Leaves out what matched only as a prefix or a typo. */
function listFoundTerms(hit: Hit, terms: readonly QueryTerm[]): QueryTerm[] {
  return terms.filter(({ term }) => hit.terms.includes(term));
}

/** Returns the share of the sentence that a hit has. A word that the spec lacks weighs the most. */
function getCoverage(hit: Hit | undefined, terms: readonly QueryTerm[]): number {
  const sum = (some: readonly QueryTerm[]): number =>
    some.reduce((total, { size, rarity }) => total + size * rarity, 0);
  return hit ? sum(listFoundTerms(hit, terms)) / sum(terms) : 0;
}

/** Whether a hit in another document has every word that the best has, whatever its score. */
function isTie(hit: Hit, best: Hit, terms: readonly QueryTerm[]): boolean {
  return (
    hit.passage.document !== best.passage.document &&
    listFoundTerms(best, terms).every(({ term }) => hit.terms.includes(term))
  );
}

function isClearMatch(best: Hit, others: readonly Hit[], terms: readonly QueryTerm[]): boolean {
  const rival = others.find(({ passage }) => passage.document !== best.passage.document);
  const found = listFoundTerms(best, terms);
  // A hit with every word of the sentence need not be far ahead of those that lack one.
  const isComplete = found.length === terms.length && countWords(found) >= MIN_COMPLETE_WORDS;
  return (
    getCoverage(best, terms) >= MIN_COVERAGE &&
    countWords(found) >= MIN_WORDS &&
    best.featureWeight === 1 &&
    (isComplete || (rival?.score ?? 0) < best.score * MAX_RIVAL_SHARE) &&
    !others.some((hit) => isTie(hit, best, terms)) &&
    // A long text has most words somewhere.
    getProseWeight(best.passage) === 1
  );
}

/**
 * A word that only the document's title has may be what the sentence is about, as "articles" is for
 * a requirement of "Comment on an article". The halves of "two-factor" mean nothing apart.
 */
function hasWordsItself(best: Hit, sentence: string, terms: readonly QueryTerm[]): boolean {
  const { passage } = best;
  const texts = [passage, ...passage.criteria].flatMap(({ name, text, facts }) => [
    name,
    text,
    facts,
  ]);
  const own = ` ${toSearchTerms(texts.join('\n')).join(' ')} `;
  const compounds = (sentence.match(COMPOUND) ?? []).map((each) => toSearchTerms(each));
  return [
    ...listFoundTerms(best, terms).map(({ term }) => term),
    ...compounds
      .filter((parts) => parts.length > 1 && parts.some((part) => best.terms.includes(part)))
      .map((parts) => parts.join(' ')),
  ].every((words) => own.includes(` ${words} `));
}

/** Returns the requirements, unless none matches or only another item has the sentence's words. */
function pickCandidates(hits: readonly Hit[], terms: readonly QueryTerm[]): readonly Hit[] {
  const requirements = hits.filter(({ passage }) => passage.isRequirement);
  if (requirements.length === 0) return hits;
  if (getCoverage(requirements[0], terms) >= MIN_REQUIREMENT_COVERAGE) return requirements;
  const short = hits.filter(({ passage }) => getProseWeight(passage) === 1);
  return getCoverage(short[0], terms) >= MIN_COVERAGE ? short : requirements;
}

function listRefs(hits: readonly Hit[]): string[] {
  return hits.slice(0, MAX_REFS).map(({ passage }) => passage.ref);
}

/**
 * An id is no guess, unless several documents have it. A long sentence often names another task in
 * passing, so there only the id of a requirement counts.
 */
function matchNamed(named: readonly Hit[], terms: readonly QueryTerm[]): TaskMatch | undefined {
  const requirements = named.filter(({ passage }) => passage.isRequirement);
  if (requirements.length === 0 && countWords(terms) > MAX_WORDS_AROUND_ID) return undefined;
  const hits = requirements.length > 0 ? requirements : named;
  const documents = new Set(hits.map(({ passage }) => passage.document));
  return { refs: listRefs(hits), isGuess: documents.size > 1 };
}

/** Finds the requirements that a task in words is about. */
export async function matchTask(sentence: string, library: Library): Promise<TaskMatch> {
  const { hits, namedCount, isIdCertain, terms } = await searchDocuments(
    library,
    sentence.replace(REQUEST, ''),
    // A criterion is found as part of its requirement.
    ({ requirement }) => !requirement,
  );
  const byId = isIdCertain && matchNamed(hits.slice(0, namedCount), terms);
  if (byId) return byId;
  // What only looks like an id, as the number in "wait 1.5 seconds" does, must not come first here.
  const candidates = pickCandidates(
    hits.toSorted((a, b) => b.score - a.score),
    terms,
  );
  const [best] = candidates;
  if (!best) return { refs: [], isGuess: true };
  const isCovered = getCoverage(best, terms) >= MIN_COVERAGE;
  const kept = candidates.filter(
    (hit) => hit.score >= best.score * MIN_SHARE || (isCovered && isTie(hit, best, terms)),
  );
  // Another item stands in safely only where no requirement has any of the words.
  const isStandIn =
    !best.passage.isRequirement && hits.some(({ passage }) => passage.isRequirement);
  return {
    refs: listRefs(kept),
    isGuess:
      isStandIn ||
      !isClearMatch(best, candidates.slice(1), terms) ||
      !hasWordsItself(best, sentence, terms),
  };
}
