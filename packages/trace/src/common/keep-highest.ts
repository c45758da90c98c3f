/** Keeps the items that share the highest rank, in their order. */
export function keepHighest<T>(items: readonly T[], rank: (item: T) => number): T[] {
  const highest = items.reduce((high, item) => Math.max(high, rank(item)), -Infinity);
  return items.filter((item) => rank(item) === highest);
}
