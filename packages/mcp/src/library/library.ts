import { compareCodes, groupBy, scalarToText, type JsonObject } from '@starspec/compiler/base';
import {
  INSTRUCTION_TYPE,
  LazyBundles,
  toTableRows,
  type BundleIndex,
  type Bundles,
  type BundleSet,
  type DocumentRules,
} from '@starspec/compiler/core';
import type { CodeReader } from './code-reader.js';
import { BundleItems } from './items.js';
import { LinkIndex } from './links.js';

function getCollectionName(ref: string): 'documents' | 'guides' | 'aggregates' {
  if (ref.startsWith(`${INSTRUCTION_TYPE}/`)) return 'guides';
  return ref.startsWith('aggregate/') ? 'aggregates' : 'documents';
}

/**
 * The bundles of one compile, keyed by ref. A library is immutable: an edit creates a new one, so a
 * call sees one consistent spec from start to finish. A bundle may be built on first use, so the
 * library reads only those that a call asks for.
 */
export class Library {
  /** The user's documents, sorted by ref. */
  readonly documents: Bundles;
  readonly guides: Bundles;
  readonly aggregates: Bundles;
  readonly index: BundleIndex;
  private linkIndex: LinkIndex | undefined;
  /** The index of an earlier library, which is kept until this one's is made from it. */
  private earlierLinks: LinkIndex | undefined;
  private readonly itemsByRef = new Map<string, BundleItems>();
  private readonly memos = new Map<unknown, unknown>();
  private readonly sharedCache: Map<unknown, unknown>;

  constructor(
    { bundles, index }: BundleSet,
    previous?: Library,
    /** Why the last edit could not be compiled. When this is set, the bundles are out of date. */
    readonly compileError?: string,
    /** It is absent when only the bundles are served. */
    readonly code?: CodeReader,
  ) {
    this.index = index;
    this.sharedCache = previous?.sharedCache ?? new Map();
    this.earlierLinks = previous?.linkIndex ?? previous?.earlierLinks;
    const refs = groupBy([...bundles.keys()].sort(compareCodes), getCollectionName);
    const load = (ref: string): JsonObject | undefined => bundles.get(ref);
    this.documents = new LazyBundles(refs.get('documents') ?? [], load);
    this.guides = new LazyBundles(refs.get('guides') ?? [], load);
    this.aggregates = new LazyBundles(refs.get('aggregates') ?? [], load);
  }

  bundle(ref: string): JsonObject | undefined {
    return this[getCollectionName(ref)].get(ref);
  }

  get links(): LinkIndex {
    this.linkIndex ??= new LinkIndex(this.index.documents, this.earlierLinks);
    this.earlierLinks = undefined;
    return this.linkIndex;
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
    // A file is usually named after its document, so those documents are tried first.
    const name = path.slice(path.lastIndexOf('/') + 1);
    const refs = [...this.documents.keys()];
    const likely = refs.filter((ref) => name.startsWith(`${ref.slice(ref.indexOf('/') + 1)}.`));
    return [...likely, ...refs].find(
      (ref) =>
        scalarToText(this.documents.get(ref)?.source)?.normalize() === path ||
        this.index.documents[ref]?.parts?.includes(path),
    );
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
}

export function getRefType(ref: string): string {
  return ref.slice(0, ref.indexOf('/'));
}
