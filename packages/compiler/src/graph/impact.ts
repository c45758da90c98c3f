import { splitRef } from '../core/document.js';
import { addTo, compareCodes } from '../core/order.js';

/** An edge of `graph --format json`. Either end may carry `#item`. */
export interface PlainEdge {
  from: string;
  to: string;
  kind: string;
}

/** A document or item that depends on what was asked about. */
export interface Dependent {
  ref: string;
  /** 1 for a direct reference. */
  depth: number;
  /** The kind of its reference, and what that points at. */
  kind: string;
  via: string;
}

/** `feature/x#a/b`, `feature/x#a` and `feature/x`, for the first of these. */
export function withHolders(ref: string): string[] {
  const [document, anchor] = splitRef(ref);
  const parts = anchor?.split('/') ?? [];
  const items = parts.map(
    (_, cut) => `${document}#${parts.slice(0, parts.length - cut).join('/')}`,
  );
  return [...items, document];
}

/**
 * What depends on any of `refs`, transitively, nearest first. A change reaches whatever refers to
 * the thing itself, to a part of it, or to a whole that holds it; never what refers to a sibling.
 */
export function impactOf(
  refs: readonly string[],
  edges: readonly PlainEdge[],
  maxDepth = Infinity,
): Dependent[] {
  const toExactly = new Map<string, PlainEdge[]>();
  const toPartOf = new Map<string, PlainEdge[]>();
  for (const edge of edges) {
    const holders = withHolders(edge.to);
    // A document's mention of its own item would otherwise spread a change to all its items.
    if (holders.includes(edge.from)) continue;
    addTo(toExactly, edge.to, edge);
    for (const holder of holders.slice(1)) addTo(toPartOf, holder, edge);
  }

  const asked = new Set(refs);
  const seen = new Set(refs);
  const found: Dependent[] = [];
  let frontier = [...asked];
  for (let depth = 1; depth <= maxDepth && frontier.length > 0; depth++) {
    // Exact references go first, so that each dependent gets its most specific reason.
    const reached = [
      ...frontier.flatMap((ref) => [...take(toExactly, ref), ...take(toPartOf, ref)]),
      ...frontier.flatMap(withHolders).flatMap((holder) => take(toExactly, holder)),
    ];
    const level: Dependent[] = [];
    for (const { from, to, kind } of reached) {
      if (seen.has(from) || withHolders(from).some((holder) => asked.has(holder))) continue;
      seen.add(from);
      level.push({ ref: from, depth, kind, via: to });
    }
    level.sort((a, b) => compareCodes(a.ref, b.ref));
    for (const dependent of level) found.push(dependent);
    frontier = level.map(({ ref }) => ref);
  }
  return found;
}

/** Each list is followed once, which keeps the walk linear. */
function take(index: Map<string, PlainEdge[]>, ref: string): PlainEdge[] {
  const edges = index.get(ref) ?? [];
  index.delete(ref);
  return edges;
}

/**
 * The requirements whose code and tests a change may touch, nearest first. `via` is the asked or
 * dependent ref that is the requirement, holds it, or is one of its criteria.
 */
export function affectedRequirements(
  refs: readonly string[],
  dependents: readonly Dependent[],
  requirements: Iterable<string>,
): { ref: string; depth: number; via: string }[] {
  const reached = [...refs.map((ref) => ({ ref, depth: 0 })), ...dependents];
  const exact = new Map<string, (typeof reached)[number]>();
  const byPart = new Map<string, (typeof reached)[number]>();
  for (const each of reached.toReversed()) {
    exact.set(each.ref, each);
    for (const holder of withHolders(each.ref)) byPart.set(holder, each);
  }
  return [...requirements]
    .flatMap((ref) =>
      [byPart.get(ref), exact.get(splitRef(ref)[0])]
        .filter((cause) => cause !== undefined)
        .sort((a, b) => a.depth - b.depth)
        .slice(0, 1)
        .map((cause) => ({ ref, depth: cause.depth, via: cause.ref })),
    )
    .sort((a, b) => a.depth - b.depth);
}
