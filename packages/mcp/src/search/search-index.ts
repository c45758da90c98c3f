import { setImmediate } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import MiniSearch from 'minisearch';
import { compareCodes } from '@starspec/compiler/base';
import type { Bundles } from '@starspec/compiler/core';
import type { Library } from '../library/library.js';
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

/** Indexing pauses this often, so that other calls are answered meanwhile. */
const SLICE_MS = 2;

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
  private bundles: Bundles | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  /** Indexes the bundles ahead of a search. If `signal` aborts, the next search does the rest. */
  prepare(bundles: Bundles, library: Library, signal: AbortSignal): Promise<void> {
    return this.enqueue(() => this.update(bundles, library, signal));
  }

  /** Returns the best hits first. `kind` is a document type or an item's tag. */
  search(bundles: Bundles, library: Library, query: string, kind?: string): Promise<Hit[]> {
    return this.enqueue(async () => {
      await this.update(bundles, library);
      return this.findHits(query, kind);
    });
  }

  /** Tasks run one at a time, so that a search never sees a mix of two libraries. */
  private enqueue<T>(task: () => Promise<T>): Promise<T> {
    const result = this.queue.then(task);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private async update(bundles: Bundles, library: Library, signal?: AbortSignal): Promise<void> {
    if (bundles === this.bundles) return;
    this.bundles = undefined;
    const { kinds, documents } = library.index;
    let sliceEnd = performance.now() + SLICE_MS;
    for (const ref of new Set([...this.indexed.keys(), ...bundles.keys()])) {
      if (signal?.aborted) return;
      // What did not change is usually the same object as before, which compares at once.
      const source = bundles.has(ref) && [bundles.get(ref), documents[ref]?.items, kinds];
      const old = this.indexed.get(ref);
      if (old && isDeepStrictEqual(old.source, source)) old.source = source;
      else {
        this.remove(ref);
        if (source) this.add(ref, source, splitIntoPassages(ref, library));
      }
      if (performance.now() < sliceEnd) continue;
      await setImmediate();
      sliceEnd = performance.now() + SLICE_MS;
    }
    this.bundles = bundles;
  }

  private add(ref: string, source: unknown, passages: Passage[]): void {
    this.engine.addAll(passages);
    for (const passage of passages) this.passages.set(passage.ref, passage);
    this.indexed.set(ref, { source, passages });
  }

  private remove(ref: string): void {
    const passages = this.indexed.get(ref)?.passages ?? [];
    this.engine.removeAll(passages);
    for (const passage of passages) this.passages.delete(passage.ref);
    this.indexed.delete(ref);
  }

  private findHits(query: string, kind: string | undefined): Hit[] {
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
