import { compareCodes, scalarToText, type JsonObject } from '@starspec/compiler/base';
import {
  INSTRUCTION_TYPE,
  toTableRows,
  type BundleIndex,
  type BundleSet,
  type DocumentRules,
} from '@starspec/compiler/core';
import { BundleItems } from './items.js';
import { LinkIndex } from './links.js';

export type Bundles = ReadonlyMap<string, JsonObject>;

/**
 * The bundles of one compile, keyed by ref. A library is immutable: an edit creates a new one, so a
 * call sees one consistent spec from start to finish.
 */
export class Library {
  /** The user's documents, sorted by ref. */
  readonly documents = new Map<string, JsonObject>();
  readonly guides = new Map<string, JsonObject>();
  readonly aggregates = new Map<string, JsonObject>();
  readonly index: BundleIndex;
  private linkIndex: LinkIndex | undefined;
  private readonly itemsByRef = new Map<string, BundleItems>();
  private readonly memos = new Map<unknown, unknown>();
  private readonly sharedCache: Map<unknown, unknown>;

  constructor(
    { bundles, index }: BundleSet,
    previous?: Library,
    /** Why the last edit could not be compiled. When this is set, the bundles are out of date. */
    readonly compileError?: string,
  ) {
    this.index = index;
    this.sharedCache = previous?.sharedCache ?? new Map();
    for (const [ref, bundle] of [...bundles].sort(([a], [b]) => compareCodes(a, b))) {
      this.getCollection(ref).set(ref, bundle);
    }
  }

  bundle(ref: string): JsonObject | undefined {
    return this.getCollection(ref).get(ref);
  }

  get links(): LinkIndex {
    return (this.linkIndex ??= new LinkIndex(this.index.documents));
  }

  /** Returns undefined for anything that has no bundle, such as a plain file. */
  getItems(ref: string): BundleItems | undefined {
    const bundle = this.bundle(ref);
    if (bundle && !this.itemsByRef.has(ref)) {
      this.itemsByRef.set(
        ref,
        new BundleItems(bundle, this.index.kinds, this.index.documents[ref]?.items),
      );
    }
    return this.itemsByRef.get(ref);
  }

  /** Returns the rules of the type of the document that `ref` is in. */
  getTypeRules(ref: string): DocumentRules {
    return this.index.types[getRefType(ref)] ?? {};
  }

  getDomains(document: string): readonly string[] {
    return this.index.documents[document]?.domains ?? [];
  }

  /** Returns no rows if the aggregate has no bundle. */
  getAggregateRows(aggregate: string): JsonObject[] {
    return toTableRows(this.aggregates.get(`aggregate/${aggregate}`)?.items);
  }

  /** Returns the ref of the document that was read from `path`. */
  findRefByPath(path: string): string | undefined {
    return this.memo(indexRefsBySource).get(path);
  }

  /** Builds an index once for this library. The `build` function is the cache key. */
  memo<T>(build: (library: Library) => T): T {
    if (!this.memos.has(build)) this.memos.set(build, build(this));
    return this.memos.get(build) as T;
  }

  /**
   * Returns a value that each library passes on to the next, for data that is cheaper to update
   * than to rebuild. The `create` function is the cache key.
   */
  getShared<T>(create: () => T): T {
    if (!this.sharedCache.has(create)) this.sharedCache.set(create, create());
    return this.sharedCache.get(create) as T;
  }

  private getCollection(ref: string): Map<string, JsonObject> {
    if (ref.startsWith(`${INSTRUCTION_TYPE}/`)) return this.guides;
    return ref.startsWith('aggregate/') ? this.aggregates : this.documents;
  }
}

function indexRefsBySource(library: Library): Map<string | undefined, string> {
  return new Map(
    [...library.documents].map(([ref, { source }]) => [scalarToText(source)?.normalize(), ref]),
  );
}

export function getRefType(ref: string): string {
  return ref.slice(0, ref.indexOf('/'));
}
