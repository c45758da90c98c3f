import { isDeepStrictEqual } from 'node:util';
import MiniSearch from 'minisearch';
import { compareCodes } from '@starspec/compiler/base';
import type { IndexRules } from '@starspec/compiler/core';
import type { Bundles, Library } from '../library/library.js';
import { splitIntoPassages, type Passage } from './passages.js';
import { toSearchTerms } from './terms.js';

export interface Hit {
  passage: Passage;
  /** The terms of the passage that matched. */
  terms: string[];
  score: number;
}

const BOOSTS = { name: 2.5, text: 1, facts: 0.5, within: 0.3 };
const MAX_TERMS = 12;

class Engine extends MiniSearch<Passage> {
  hasTerm(term: string): boolean {
    return this._index.has(term);
  }

  hasPrefix(term: string): boolean {
    return !this._index.atPrefix(term).keys().next().done;
  }
}

/**
 * A full-text index of the bundles. After an edit, only the bundles that changed are indexed again.
 */
export class SearchIndex {
  private readonly engine = new Engine({
    idField: 'ref',
    fields: Object.keys(BOOSTS),
    tokenize: toSearchTerms,
    processTerm: (term) => term,
  });
  private readonly indexed = new Map<string, { source: unknown; passages: Passage[] }>();
  private readonly passages = new Map<string, Passage>();
  private bundles?: Bundles;
  private kinds?: IndexRules['kinds'];

  update(bundles: Bundles, library: Library): this {
    const getSource = (ref: string): unknown => [
      bundles.get(ref),
      library.index.documents[ref]?.items,
    ];
    if (bundles === this.bundles) return this;
    this.bundles = bundles;
    const hasSameRules = isDeepStrictEqual(this.kinds, library.index.kinds);
    this.kinds = library.index.kinds;
    for (const [ref, old] of this.indexed) {
      if (hasSameRules && isDeepStrictEqual(old.source, getSource(ref))) continue;
      this.engine.removeAll(old.passages);
      for (const passage of old.passages) this.passages.delete(passage.ref);
      this.indexed.delete(ref);
    }
    for (const ref of bundles.keys()) {
      const known = this.indexed.get(ref)?.passages;
      const passages = known ?? splitIntoPassages(ref, library);
      this.indexed.set(ref, { source: getSource(ref), passages });
      if (known) continue;
      this.engine.addAll(passages);
      for (const passage of passages) this.passages.set(passage.ref, passage);
    }
    return this;
  }

  /** Returns the best hits first. `kind` is a document type or an item's tag. */
  search(query: string, kind: string | undefined): Hit[] {
    const words = [...new Set(toSearchTerms(query))].slice(0, MAX_TERMS);
    const results = this.engine.search(words.join(' '), {
      tokenize: () => words,
      boost: BOOSTS,
      // Prefix and fuzzy matching apply only to a word that the spec does not contain as typed.
      prefix: (term) => !this.engine.hasTerm(term) && (term.length > 2 || /[^ -~]/.test(term)),
      fuzzy: (term) => !this.engine.hasPrefix(term) && term.length > 3 && (term.length > 7 ? 2 : 1),
    });
    const hits: Hit[] = [];
    for (const { id, terms, score } of results) {
      const passage = this.passages.get(String(id));
      if (!passage || (kind && passage.type !== kind && passage.kind !== kind)) continue;
      hits.push({ passage, terms, score: Math.round(score * 1000) });
    }
    return hits.sort((a, b) => b.score - a.score || compareCodes(a.passage.ref, b.passage.ref));
  }
}
