/** Compares paths and ids by code unit, so that the order does not depend on the locale. */
export function compareCodes(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

const ASCII = /^[ -~]*$/;

const MAX_FOLDED = 50_000;
/** Folded labels are cached, because a sort compares each label many times. */
const foldCache = new Map<string, string>();

function fold(text: string): string {
  let plain = foldCache.get(text);
  if (plain === undefined) {
    plain = (ASCII.test(text) ? text : text.normalize('NFKD').replace(/\p{M}/gu, '')).toLowerCase();
    if (foldCache.size >= MAX_FOLDED) foldCache.clear();
    foldCache.set(text, plain);
  }
  return plain;
}

/**
 * Compares labels alphabetically, ignoring case and accents. The order is the same on every
 * machine.
 */
export function compareLabels(a: string, b: string): number {
  return a === b ? 0 : compareCodes(fold(a), fold(b)) || compareCodes(a, b);
}

export function addTo<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

/** A list of up to this length is faster to scan than to index. */
export const MAX_LINEAR_SCAN = 32;

/** Groups in order of first appearance. */
export function groupBy<K, V>(values: Iterable<V>, getKey: (value: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const value of values) addTo(groups, getKey(value), value);
  return groups;
}

/** Keeps the first value of each key. */
export function uniqueBy<V>(values: Iterable<V>, getKey: (value: V) => unknown): V[] {
  const list = [...values];
  if (list.length < 2) return list;
  const seen = new Set<unknown>();
  return list.filter((value) => seen.size !== seen.add(getKey(value)).size);
}

/** Whether two lists have equal values in the same order. By default, equal means identical. */
export function isSameList<V>(
  a: readonly V[],
  b: readonly V[],
  isEqual?: (one: V, other: V) => boolean,
): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  return a.every((value, index) => value === b[index] || isEqual?.(value, b[index] as V));
}

/** Returns the place of the last of these ascending offsets that is at or before `offset`, or -1. */
export function findLastBefore(offsets: readonly number[], offset: number): number {
  let low = -1;
  let high = offsets.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((offsets[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}
