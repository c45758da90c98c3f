import { setImmediate } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { Bundles } from '@starspec/compiler/core';
import type { Library } from '../library/library.js';
import { Engine } from './engine.js';
import type { Ranking } from './hit.js';
import { IdIndex } from './id-index.js';
import { splitIntoPassages, type Passage } from './passages.js';
import { rankPassages } from './rank.js';
import { collectStatistics, type Statistics } from './statistics.js';

/** Indexing pauses this often, so that other calls are answered meanwhile. */
const SLICE_MS = 2;

/**
 * A full-text index of the bundles. After an edit, only the bundles that changed are indexed again.
 */
export class SearchIndex {
  private readonly engine = new Engine();
  private readonly ids = new IdIndex();
  private readonly indexed = new Map<string, { source: unknown; passages: Passage[] }>();
  private bundles: Bundles | undefined;
  private statistics: Statistics | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  /** Indexes the bundles ahead of a search. If `signal` aborts, the next search does the rest. */
  prepare(bundles: Bundles, library: Library, signal: AbortSignal): Promise<void> {
    return this.enqueue(() => this.update(bundles, library, signal));
  }

  /** Ranks the passages for which `isWanted` is true. */
  search(
    bundles: Bundles,
    library: Library,
    query: string,
    isWanted: (passage: Passage) => boolean,
  ): Promise<Ranking> {
    return this.enqueue(async () => {
      await this.update(bundles, library);
      const { engine, ids, indexed } = this;
      const statistics = (this.statistics ??= collectStatistics(indexed, library));
      return rankPassages(query, isWanted, { engine, ids, statistics });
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
    this.statistics = undefined;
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
    for (const passage of passages) this.ids.add(passage);
    this.indexed.set(ref, { source, passages });
  }

  private remove(ref: string): void {
    const passages = this.indexed.get(ref)?.passages ?? [];
    this.engine.removeAll(passages);
    for (const passage of passages) this.ids.remove(passage);
    this.indexed.delete(ref);
  }
}
