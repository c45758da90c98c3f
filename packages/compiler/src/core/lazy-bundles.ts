import type { JsonObject } from './json.js';

export type Bundles = ReadonlyMap<string, JsonObject>;

/**
 * A map that knows its refs, and asks `load` for a bundle only when that bundle is read. It keeps
 * nothing itself, so `load` must return the same object each time.
 */
export class LazyBundles implements Bundles {
  private readonly refs: ReadonlySet<string>;

  constructor(
    refs: Iterable<string>,
    private readonly load: (ref: string) => JsonObject | undefined,
  ) {
    this.refs = new Set(refs);
  }

  get size(): number {
    return this.refs.size;
  }

  has(ref: string): boolean {
    return this.refs.has(ref);
  }

  get(ref: string): JsonObject | undefined {
    return this.refs.has(ref) ? this.load(ref) : undefined;
  }

  keys(): MapIterator<string> {
    return this.refs.keys();
  }

  *values(): MapIterator<JsonObject> {
    for (const [, bundle] of this) yield bundle;
  }

  *entries(): MapIterator<[string, JsonObject]> {
    for (const ref of this.refs) {
      const bundle = this.load(ref);
      if (bundle) yield [ref, bundle];
    }
  }

  [Symbol.iterator](): MapIterator<[string, JsonObject]> {
    return this.entries();
  }

  forEach(visit: (bundle: JsonObject, ref: string, bundles: Bundles) => void): void {
    for (const [ref, bundle] of this) visit(bundle, ref, this);
  }
}
