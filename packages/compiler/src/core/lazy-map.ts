/** A map with known keys, each of whose values is made when it is first asked for. */
export class LazyMap<K, V> implements ReadonlyMap<K, V> {
  private readonly made = new Map<K, V | undefined>();

  /** A key whose function returns undefined has no entry. */
  constructor(private readonly makers: ReadonlyMap<K, () => V | undefined>) {}

  get size(): number {
    return this.makers.size;
  }

  has(key: K): boolean {
    return this.makers.has(key);
  }

  get(key: K): V | undefined {
    if (!this.made.has(key) && this.has(key)) this.made.set(key, this.makers.get(key)?.());
    return this.made.get(key);
  }

  keys(): MapIterator<K> {
    return this.makers.keys();
  }

  values(): MapIterator<V> {
    return this.toMap().values();
  }

  entries(): MapIterator<[K, V]> {
    return this.toMap().entries();
  }

  [Symbol.iterator](): MapIterator<[K, V]> {
    return this.entries();
  }

  forEach(visit: (value: V, key: K, map: ReadonlyMap<K, V>) => void): void {
    this.toMap().forEach(visit);
  }

  private toMap(): Map<K, V> {
    const all = new Map<K, V>();
    for (const key of this.keys()) {
      const value = this.get(key);
      if (value !== undefined) all.set(key, value);
    }
    return all;
  }
}
