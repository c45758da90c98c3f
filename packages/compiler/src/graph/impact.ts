import { splitRef } from '../core/document.js';
import { addTo, compareCodes } from '../core/order.js';

/** An edge of `graph --format json`. Either end may carry `#item`. */
export interface PlainEdge {
  from: string;
  to: string;
  kind: string;
}

/** A document or item that depends on one of the queried refs. */
export interface Dependent {
  ref: string;
  /** The distance from a queried ref. It is 1 for a direct reference. */
  depth: number;
  /** `kind` is the kind of the dependent's reference, and `via` is the ref that it points at. */
  kind: string;
  via: string;
}

/**
 * For `feature/x#a/b`, returns `feature/x#a/b`, `feature/x#a` and `feature/x`. The numbered item
 * `3.1` is part of `3` in the same way.
 */
function getRefAndAncestors(ref: string): string[] {
  const [document, anchor] = splitRef(ref);
  const separator = /^\d+(?:\.\d+)+$/.test(anchor ?? '') ? '.' : '/';
  const parts = anchor?.split(separator) ?? [];
  const items = parts.map(
    (_, cut) => `${document}#${parts.slice(0, parts.length - cut).join(separator)}`,
  );
  return [...items, document];
}

function getRefType(ref: string): string {
  return ref.slice(0, ref.indexOf('/'));
}

/**
 * Whether a reference to a whole document relies on each item in it. Nearly everything names its
 * domain, so following that from one changed action would list the whole spec.
 */
function reliesOnItems({ from, to, kind }: PlainEdge): boolean {
  if (to.includes('#')) return true;
  if (kind === 'link' || getRefType(to) === 'domain' || getRefType(to) === 'manifest') return false;
  // A flow depends on the feature in its `context`, but another feature lists it only as
  // background.
  return kind !== 'context' || getRefType(from) !== getRefType(to);
}

/**
 * A document that only links to something in its prose may need an edit, but its own dependents do
 * not.
 */
function propagatesChange({ ref, kind }: Dependent): boolean {
  return kind !== 'link' || ref.includes('#');
}

/**
 * Finds everything that depends on any of `refs`, transitively, nearest first. A change affects
 * whatever refers to the changed item, to one of its descendants or to one of its ancestors, but
 * not what refers to a sibling.
 */
export function findDependents(
  refs: readonly string[],
  edges: readonly PlainEdge[],
  maxDepth = Infinity,
): Dependent[] {
  const toExactly = new Map<string, PlainEdge[]>();
  const toPartOf = new Map<string, PlainEdge[]>();
  const toWhole = new Map<string, PlainEdge[]>();
  for (const edge of edges) {
    const ancestors = getRefAndAncestors(edge.to);
    // An edge between an item and its own ancestor is not a dependency, in either direction.
    if (ancestors.includes(edge.from) || getRefAndAncestors(edge.from).includes(edge.to)) continue;
    addTo(toExactly, edge.to, edge);
    if (reliesOnItems(edge)) addTo(toWhole, edge.to, edge);
    for (const ancestor of ancestors.slice(1)) addTo(toPartOf, ancestor, edge);
  }

  const asked = new Set(refs);
  const around = new Set(refs.flatMap(getRefAndAncestors));
  const listed = new Map<string, Dependent>();
  const followed = new Set(refs);
  let frontier = [...asked];
  for (let depth = 1; depth <= maxDepth && frontier.length > 0; depth++) {
    // Exact references go first, so that each dependent gets its most specific reason.
    const reached = [
      // A queried ref counts as changed in all of its parts, whereas a dependent changes only in
      // part.
      ...(depth === 1 ? [toExactly, toPartOf] : [toWhole]).flatMap((index) =>
        frontier.flatMap((ref) => takeEdges(index, ref)),
      ),
      ...frontier.flatMap(getRefAndAncestors).flatMap((ancestor) => takeEdges(toWhole, ancestor)),
    ];
    frontier = [];
    for (const { from, to, kind } of reached) {
      if (getRefAndAncestors(from).some((ancestor) => asked.has(ancestor))) continue;
      // A cycle may lead back to the document around the change.
      if (around.has(from) && kind !== 'declares') continue;
      const dependent = { ref: from, depth, kind, via: to };
      if (!listed.has(from)) listed.set(from, dependent);
      if (followed.has(from) || !propagatesChange(dependent)) continue;
      followed.add(from);
      frontier.push(from);
      // Prefer the edge that propagates the change, because it explains the dependents at the next
      // depth.
      if (listed.get(from)?.depth === depth) listed.set(from, dependent);
    }
    frontier.sort(compareCodes);
  }
  return [...listed.values()].sort((a, b) => a.depth - b.depth || compareCodes(a.ref, b.ref));
}

/**
 * Removes the edges as it returns them. Each list is thus followed once, which keeps the walk
 * linear.
 */
function takeEdges(index: Map<string, PlainEdge[]>, ref: string): PlainEdge[] {
  const edges = index.get(ref) ?? [];
  index.delete(ref);
  return edges;
}

/**
 * Finds the requirements whose code and tests a change may affect, nearest first. `via` is the
 * queried or dependent ref that is the requirement, contains it, or is one of its criteria.
 */
export function findAffectedRequirements(
  refs: readonly string[],
  dependents: readonly Dependent[],
  requirements: Iterable<string>,
): { ref: string; depth: number; via: string }[] {
  const reached = [
    ...refs.map((ref) => ({ ref, depth: 0 })),
    ...dependents.filter(propagatesChange),
  ];
  const exact = new Map<string, (typeof reached)[number]>();
  const byPart = new Map<string, (typeof reached)[number]>();
  for (const each of reached.toReversed()) {
    exact.set(each.ref, each);
    for (const ancestor of getRefAndAncestors(each.ref)) byPart.set(ancestor, each);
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

/**
 * An item that repeats a declaration in another document is the same thing, but neither refers to
 * the other. These edges pass a change between the two, and on to the document of the first.
 */
export function toDeclarationEdges(own: string, main: string): PlainEdge[] {
  const kind = 'declares';
  return [
    { from: own, to: main, kind },
    { from: main, to: own, kind },
    { from: splitRef(own)[0], to: main, kind },
  ];
}
