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
function withHolders(ref: string): string[] {
  const [document, anchor] = splitRef(ref);
  const parts = anchor?.split('/') ?? [];
  const items = parts.map(
    (_, cut) => `${document}#${parts.slice(0, parts.length - cut).join('/')}`,
  );
  return [...items, document];
}

function typeOf(ref: string): string {
  return ref.slice(0, ref.indexOf('/'));
}

/**
 * Whether a reference to a whole document relies on each item in it. Nearly everything names its
 * domain, so following that from one changed action would list the whole spec.
 */
function reliesOnItems({ from, to, kind }: PlainEdge): boolean {
  if (to.includes('#')) return true;
  if (kind === 'link' || typeOf(to) === 'domain' || typeOf(to) === 'manifest') return false;
  // A flow serves the feature in its context, where another feature only reads up on it.
  return kind !== 'context' || typeOf(from) !== typeOf(to);
}

/** A document that mentions a thing in its prose may need an edit, but passes no change on. */
function passesOn({ ref, kind }: Dependent): boolean {
  return kind !== 'link' || ref.includes('#');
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
  const toWhole = new Map<string, PlainEdge[]>();
  for (const edge of edges) {
    const holders = withHolders(edge.to);
    // A whole and its own part are one thing, whichever of them names the other.
    if (holders.includes(edge.from) || withHolders(edge.from).includes(edge.to)) continue;
    addTo(toExactly, edge.to, edge);
    if (reliesOnItems(edge)) addTo(toWhole, edge.to, edge);
    for (const holder of holders.slice(1)) addTo(toPartOf, holder, edge);
  }

  const asked = new Set(refs);
  const around = new Set(refs.flatMap(withHolders));
  const listed = new Map<string, Dependent>();
  const followed = new Set(refs);
  let frontier = [...asked];
  for (let depth = 1; depth <= maxDepth && frontier.length > 0; depth++) {
    // Exact references go first, so that each dependent gets its most specific reason.
    const reached = [
      // What was asked about changes through and through. A dependent changes only in part.
      ...(depth === 1 ? [toExactly, toPartOf] : [toWhole]).flatMap((index) =>
        frontier.flatMap((ref) => take(index, ref)),
      ),
      ...frontier.flatMap(withHolders).flatMap((holder) => take(toWhole, holder)),
    ];
    frontier = [];
    for (const { from, to, kind } of reached) {
      if (withHolders(from).some((holder) => asked.has(holder))) continue;
      // A cycle may lead back to the document around the change.
      if (around.has(from) && kind !== 'declares') continue;
      const dependent = { ref: from, depth, kind, via: to };
      if (!listed.has(from)) listed.set(from, dependent);
      if (followed.has(from) || !passesOn(dependent)) continue;
      followed.add(from);
      frontier.push(from);
      // The reason that is shown has to explain what is listed after it.
      if (listed.get(from)?.depth === depth) listed.set(from, dependent);
    }
    frontier.sort(compareCodes);
  }
  return [...listed.values()].sort((a, b) => a.depth - b.depth || compareCodes(a.ref, b.ref));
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
  const reached = [...refs.map((ref) => ({ ref, depth: 0 })), ...dependents.filter(passesOn)];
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
