import { compareCodes } from '@starspec/compiler/base';
import type { Engine } from './engine.js';
import type { Hit, Ranking } from './hit.js';
import type { IdIndex } from './id-index.js';
import type { Passage } from './passages.js';
import { findQueryIds, type QueryId } from './query-ids.js';
import { parseQueryTerms } from './query-terms.js';
import { scoreSentence } from './score-sentence.js';
import { scoreWord } from './score-word.js';
import type { Statistics } from './statistics.js';
import { UNSPACED } from './unspaced-terms.js';

interface Indexes {
  engine: Engine;
  ids: IdIndex;
  statistics: Statistics;
}

const SEVERAL_WORDS = new RegExp(`[\\s${UNSPACED}]`, 'u');
/** Among the items that share an id, those below this share of the best are not the ones meant. */
const MIN_SHARE = 0.5;
/** Scores that differ by less than this are equal, whatever order they were added up in. */
const PRECISION = 1e-9;

function compareRefs(a: Hit, b: Hit): number {
  return compareCodes(a.passage.ref, b.passage.ref);
}

function compareHits(a: Hit, b: Hit): number {
  return Math.abs(b.score - a.score) > a.score * PRECISION ? b.score - a.score : compareRefs(a, b);
}

/** Returns the hits that an id in the query means. A criterion may stand for its requirement. */
function pickNamedHits(
  { passages, isAlone, isCertain }: QueryId,
  scored: ReadonlyMap<Passage, Hit>,
  isWanted: (passage: Passage) => boolean,
): Hit[] {
  const hits = passages
    .map((passage) => (isWanted(passage) ? passage : (passage.requirement ?? passage)))
    .filter(isWanted)
    .map((passage) => scored.get(passage) ?? { passage, terms: [], score: 0, featureWeight: 0 });
  const isNumbered = passages.every(({ ids }) => /\d/.test(ids[0] ?? ''));
  // The digits of an id may stand anywhere in the text, so they must not place the snippet.
  if (isAlone && isNumbered) return hits.sort(compareRefs).map((hit) => ({ ...hit, terms: [] }));
  if (isAlone) return hits.sort(compareHits);
  const best = hits.sort(compareHits)[0]?.score ?? 0;
  return hits.filter(
    ({ score, featureWeight }) =>
      score >= best * MIN_SHARE && (isCertain || featureWeight >= MIN_SHARE),
  );
}

/** Puts first the passages whose id is in the query, and then the others by their score. */
export function rankPassages(
  query: string,
  isWanted: (passage: Passage) => boolean,
  { engine, ids, statistics }: Indexes,
): Ranking {
  const queryIds = findQueryIds(query, ids);
  // `FR1` finds what cites `FR-001` only in the spelling of the spec.
  const spellings = queryIds.flatMap(
    ({ passages: [first] }) => first?.ids[0]?.match(/.*\d.*/) ?? [],
  );
  const terms = parseQueryTerms([query, ...spellings].join(' '), engine);
  const scored = SEVERAL_WORDS.test(query.trim())
    ? scoreSentence(terms, engine, statistics)
    : scoreWord(terms, engine);

  const picks = queryIds.map((id) => ({ ...id, hits: pickNamedHits(id, scored, isWanted) }));
  const named = new Map(picks.flatMap(({ hits }) => hits.map((hit) => [hit.passage, hit])));
  const others = [...scored.values()].filter(
    ({ passage }) => isWanted(passage) && !named.has(passage),
  );
  return {
    hits: [...named.values(), ...others.sort(compareHits)],
    namedCount: named.size,
    isIdCertain:
      named.size > 0 && picks.every(({ hits, isCertain }) => isCertain || hits.length === 0),
    terms,
  };
}
