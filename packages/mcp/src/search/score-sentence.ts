import { getRarity, scaleCount, scoreCount } from './bm25.js';
import { BOOSTS, type Engine } from './engine.js';
import type { Hit } from './hit.js';
import { getProseWeight, type Passage } from './passages.js';
import type { QueryTerm } from './query-terms.js';
import type { Feature, Statistics } from './statistics.js';

/** How often a passage has a term, weighted by the field. */
interface Counts {
  inName: number;
  inProse: number;
  /** The terms of the index that were counted. */
  terms: string[];
}

/** The features of one spec share most words, so their scores are close and have to be spread. */
const FEATURE_EXPONENT = 3;
/** This share of the best score is added to each, so that a weak hit in the right feature counts. */
const BASE_SHARE = 0.1;
/** This is added to each feature's weight, so that a strong hit in another feature counts too. */
const BASE_FEATURE_WEIGHT = 0.3;

/** A requirement has the words of its criteria too, since a sentence may span several of them. */
function countTerm(
  { matches }: QueryTerm,
  engine: Engine,
  { features }: Statistics,
): { byPassage: Map<Passage, Counts>; byFeature: Map<Feature, number> } {
  const byPassage = new Map<Passage, Counts>();
  const byFeature = new Map<Feature, number>();
  for (const term of matches) {
    const add = (passage: Passage, inName: number, inProse: number): void => {
      const counts = byPassage.get(passage);
      if (!counts) return void byPassage.set(passage, { inName, inProse, terms: [term] });
      counts.inName += inName;
      counts.inProse += inProse;
      if (counts.terms.at(-1) !== term) counts.terms.push(term);
    };
    engine.forEachMatch(term, (passage, field, count) => {
      const weighted = count * BOOSTS[field];
      if (field === 'name') add(passage, weighted, 0);
      else add(passage, 0, weighted);
      // Every item repeats the title of its document.
      if (field === 'within') return;
      if (passage.requirement) add(passage.requirement, 0, count);
      const feature = features.get(passage.document);
      if (feature) byFeature.set(feature, (byFeature.get(feature) ?? 0) + count);
    });
  }
  return { byPassage, byFeature };
}

function scoreCounts(
  passage: Passage,
  { inName, inProse }: Counts,
  statistics: Statistics,
): number {
  const average = statistics.averageLengths.get(passage.kind) ?? 0;
  const whole = scoreCount(inName + scaleCount(inProse, passage.length, average));
  return Math.max(scoreCount(inName), whole * getProseWeight(passage));
}

/** Weights each hit by how well its whole feature matches, and by the best hit in that feature. */
function weighByFeature(
  hits: Iterable<Hit>,
  featureScores: ReadonlyMap<Feature | undefined, number>,
  { features }: Statistics,
): void {
  const all = [...hits];
  const bestScores = new Map<Feature | undefined, number>();
  for (const { passage, score } of all) {
    const feature = features.get(passage.document);
    if (score > (bestScores.get(feature) ?? 0)) bestScores.set(feature, score);
  }
  const weights = new Map<Feature | undefined, number>();
  let [bestScore, bestWeight] = [0, Number.MIN_VALUE];
  for (const [feature, score] of bestScores) {
    const weight = score * (featureScores.get(feature) ?? 0) ** FEATURE_EXPONENT;
    weights.set(feature, weight);
    [bestScore, bestWeight] = [Math.max(bestScore, score), Math.max(bestWeight, weight)];
  }
  for (const hit of all) {
    hit.featureWeight = (weights.get(features.get(hit.passage.document)) ?? 0) / bestWeight;
    hit.score = (hit.score + BASE_SHARE * bestScore) * (hit.featureWeight + BASE_FEATURE_WEIGHT);
  }
}

/**
 * Scores the passages for several words, with BM25F. Some of the words usually say which feature is
 * meant, and stand in its plan or its tasks rather than in the requirement.
 */
export function scoreSentence(
  terms: readonly QueryTerm[],
  engine: Engine,
  statistics: Statistics,
): Map<Passage, Hit> {
  const hits = new Map<Passage, Hit>();
  const featureScores = new Map<Feature, number>();
  for (const term of terms) {
    const { byPassage, byFeature } = countTerm(term, engine, statistics);
    const weight = term.weight * getRarity(byPassage.size, engine.documentCount);
    for (const [passage, counts] of byPassage) {
      const score = weight * scoreCounts(passage, counts, statistics);
      const hit = hits.get(passage);
      if (hit) {
        hit.score += score;
        hit.terms.push(...counts.terms);
      } else hits.set(passage, { passage, terms: counts.terms, score, featureWeight: 1 });
    }
    const featureWeight = term.weight * getRarity(byFeature.size, statistics.featureCount);
    for (const [feature, count] of byFeature) {
      const scaled = scaleCount(count, feature.length, statistics.averageFeatureLength);
      featureScores.set(
        feature,
        (featureScores.get(feature) ?? 0) + featureWeight * scoreCount(scaled),
      );
    }
  }
  weighByFeature(hits.values(), featureScores, statistics);
  return hits;
}
