import { INSTRUCTION_TYPE } from '@starspec/compiler/core/document.js';
import { textOfScalar, type JsonObject } from '@starspec/compiler/core/json.js';
import { compareCodes } from '@starspec/compiler/core/order.js';
import { rowsOf } from './rows.js';

export type Bundles = ReadonlyMap<string, JsonObject>;

/**
 * The bundles of one compile, by ref. It never changes: an edit makes a new library, so a call
 * sees one whole spec from its start to its end.
 */
export class Library {
  /** The user's documents, in the order of their refs. */
  readonly documents = new Map<string, JsonObject>();
  readonly guides = new Map<string, JsonObject>();
  readonly aggregates = new Map<string, JsonObject>();
  private readonly memos = new Map<unknown, unknown>();
  private readonly heirlooms: Map<unknown, unknown>;

  constructor(
    bundles: Bundles,
    previous?: Library,
    /** Why the last edit could not be compiled, which leaves these bundles out of date. */
    readonly fault?: string,
  ) {
    this.heirlooms = previous?.heirlooms ?? new Map();
    for (const [ref, bundle] of [...bundles].sort(([a], [b]) => compareCodes(a, b))) {
      this.shelfOf(ref).set(ref, bundle);
    }
  }

  bundle(ref: string): JsonObject | undefined {
    return this.shelfOf(ref).get(ref);
  }

  /** The rows of an aggregate; none when it has no bundle. */
  items(aggregate: string): JsonObject[] {
    return rowsOf(this.aggregates.get(`aggregate/${aggregate}`)?.items);
  }

  /** The ref of the document that was read from a path. */
  refAt(path: string): string | undefined {
    return this.memo(refsBySource).get(path);
  }

  /** Builds an index once for this library. The function itself is the key. */
  memo<T>(build: (library: Library) => T): T {
    if (!this.memos.has(build)) this.memos.set(build, build(this));
    return this.memos.get(build) as T;
  }

  /** A value that is handed on from each library to the next, for what is cheaper to update. */
  inherited<T>(create: () => T): T {
    if (!this.heirlooms.has(create)) this.heirlooms.set(create, create());
    return this.heirlooms.get(create) as T;
  }

  private shelfOf(ref: string): Map<string, JsonObject> {
    if (ref.startsWith(`${INSTRUCTION_TYPE}/`)) return this.guides;
    return ref.startsWith('aggregate/') ? this.aggregates : this.documents;
  }
}

function refsBySource(library: Library): Map<string | undefined, string> {
  return new Map(
    [...library.documents].map(([ref, { source }]) => [textOfScalar(source)?.normalize(), ref]),
  );
}

export function typeOf(ref: string): string {
  return ref.slice(0, ref.indexOf('/'));
}
