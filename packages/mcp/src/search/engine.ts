import MiniSearch from 'minisearch';
import type { Passage } from './passages.js';
import { toSearchTerms } from './terms.js';

/** How much a term counts in each field of a passage. */
export const BOOSTS = { name: 2.5, text: 1, facts: 0.5, within: 0.3 };

export type Field = keyof typeof BOOSTS;

const FIELDS = Object.keys(BOOSTS) as Field[];

/** The inverted index of the passages. MiniSearch keeps its terms and counts open to a subclass. */
export class Engine extends MiniSearch<Passage> {
  private readonly passages = new Map<number | undefined, Passage>();

  constructor() {
    super({ idField: 'ref', fields: FIELDS, tokenize: toSearchTerms, processTerm: (term) => term });
  }

  override add(passage: Passage): void {
    super.add(passage);
    this.passages.set(this._idToShortId.get(passage.ref), passage);
  }

  override remove(passage: Passage): void {
    this.passages.delete(this._idToShortId.get(passage.ref));
    super.remove(passage);
  }

  getPassage(ref: string): Passage | undefined {
    return this.passages.get(this._idToShortId.get(ref));
  }

  /** Counts the passages that have the term, in the field where it is most common. */
  countPassages(term: string): number {
    return Math.max(0, ...[...(this._index.get(term)?.values() ?? [])].map(({ size }) => size));
  }

  listTermsWithPrefix(prefix: string): string[] {
    return [...this._index.atPrefix(prefix).keys()];
  }

  listSimilarTerms(term: string, maxEdits: number): string[] {
    return [...this._index.fuzzyGet(term, maxEdits).keys()];
  }

  /** Calls `visit` once for each field of each passage that has the term. */
  forEachMatch(term: string, visit: (passage: Passage, field: Field, count: number) => void): void {
    const byField = this._index.get(term);
    for (const [place, field] of FIELDS.entries()) {
      byField?.get(place)?.forEach((count, id) => {
        const passage = this.passages.get(id);
        if (passage) visit(passage, field, count);
      });
    }
  }
}
