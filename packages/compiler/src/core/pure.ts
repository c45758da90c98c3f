import type { Spec } from './spec.js';

type Build<T, S> = (spec: Spec, subject: S) => T;

const pureBuilds = new WeakSet<object>();

/**
 * Marks a function for `spec.memo` whose result follows only from its subject and its queries, and
 * is never changed afterwards. The subject, if it has one, is an object. Under watch, such a result is kept until an edit reaches it.
 */
export function markPure<F extends Build<unknown, never>>(build: F): F {
  pureBuilds.add(build);
  return build;
}

export function isPure(build: object): boolean {
  return pureBuilds.has(build);
}

/** Makes a function that maps a list, and builds each result only once for each entry. */
export function mapOnce<E extends object, T>(
  build: (entry: E, spec: Spec) => T,
): (entries: readonly E[], spec: Spec) => T[] {
  const buildEntry = markPure((spec: Spec, entry: E) => build(entry, spec));
  return (entries, spec) => entries.map((entry) => spec.memo(buildEntry, entry));
}
