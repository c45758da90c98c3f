/** Orders by code unit, which no locale changes. For paths and ids. */
export function compareCodes(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

const ASCII = /^[ -~]*$/;

const MAX_FOLDED = 50_000;
/** A sort compares each label many times. */
const folded = new Map<string, string>();

function fold(text: string): string {
  let plain = folded.get(text);
  if (plain === undefined) {
    plain = (ASCII.test(text) ? text : text.normalize('NFKD').replace(/\p{M}/gu, '')).toLowerCase();
    if (folded.size >= MAX_FOLDED) folded.clear();
    folded.set(text, plain);
  }
  return plain;
}

/** Alphabetical order for labels: blind to case and accents, and the same on every machine. */
export function compareLabels(a: string, b: string): number {
  return a === b ? 0 : compareCodes(fold(a), fold(b)) || compareCodes(a, b);
}

export function addTo<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

/** A list of up to this many is quicker to look through than to index. */
export const FEW = 32;

/** Groups in order of first appearance. */
export function groupBy<K, V>(values: Iterable<V>, keyOf: (value: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const value of values) addTo(groups, keyOf(value), value);
  return groups;
}

/** Keeps the first value of each key. */
export function uniqueBy<V>(values: Iterable<V>, keyOf: (value: V) => unknown): V[] {
  const list = [...values];
  if (list.length < 2) return list;
  const seen = new Set<unknown>();
  return list.filter((value) => seen.size !== seen.add(keyOf(value)).size);
}
