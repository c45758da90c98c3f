// Compares the words around a citation with those of the items that it could mean.
import { addTo } from '@starspec/compiler/base';
import { plainText, type Document } from '@starspec/compiler/core';
import type { FeatureIndex } from '@starspec/compiler/processors';

const WORD =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]+|\p{Lu}?\p{Ll}{3,}|\p{Lu}{3,}(?!\p{Ll})/gu;
const STEM_LENGTH = 5;
/** An item with more terms than this shares some by chance, so each counts for less. */
const USUAL_TERMS = 20;

/** Chinese and Japanese have no spaces, so their words are taken to be pairs of characters. */
function collectTerms(text: string): Set<string> {
  const terms = new Set<string>();
  for (const word of text.match(WORD) ?? []) {
    if (word.charCodeAt(0) < 0x3000) terms.add(word.slice(0, STEM_LENGTH).toLowerCase());
    else
      for (let index = 1; index < word.length; index++) terms.add(word.slice(index - 1, index + 1));
  }
  return terms;
}

/** For each term, the features whose item has it, with what that adds to their score. */
type TermIndex = Map<string, { feature: Document; share: number }[]>;

export class WordOverlap {
  private readonly termsById = new Map<string, TermIndex>();

  constructor(private readonly index: FeatureIndex) {}

  /** Scores the features that have the ids. A word counts for more when few of their items have it. */
  score(text: string, ids: readonly string[]): Map<Document, number> {
    const scores = new Map<Document, number>();
    const words = collectTerms(text);
    for (const id of ids) {
      const total = this.index.listDefiners(id).length;
      const terms = this.termsById.get(id) ?? this.indexTerms(id);
      this.termsById.set(id, terms);
      for (const word of words) {
        const entries = terms.get(word) ?? [];
        const weight = Math.log(total / entries.length);
        for (const { feature, share } of entries)
          scores.set(feature, (scores.get(feature) ?? 0) + weight * share);
      }
    }
    return scores;
  }

  private indexTerms(id: string): TermIndex {
    const index: TermIndex = new Map();
    for (const feature of this.index.listDefiners(id)) {
      const item = this.index.findItem(feature, id);
      const terms = collectTerms(
        `${feature.title} ${item?.title} ${plainText(item?.tag.children ?? [])}`,
      );
      const entry = { feature, share: Math.sqrt(USUAL_TERMS / Math.max(USUAL_TERMS, terms.size)) };
      for (const term of terms) addTo(index, term, entry);
    }
    return index;
  }
}
