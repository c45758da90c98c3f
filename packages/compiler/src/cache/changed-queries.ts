// Compares two states of a spec, and lists the queries that give another result in the second.
import { isDeepStrictEqual } from 'node:util';
import { INSTRUCTION_TYPE, splitRef, type Document } from '../core/document.js';
import type { Edge } from '../core/edge.js';
import type { GraphIndex } from '../core/graph-index.js';
import { isSameList } from '../core/order.js';
import { getOutline } from '../core/outline.js';
import type { TraceProblem } from '../core/trace-problem.js';
import type { Traces } from '../core/trace-state.js';

export interface SpecState {
  index: GraphIndex;
  traces: Traces | undefined;
  traceProblems: readonly TraceProblem[] | undefined;
  /** False for a spec that is being linked. */
  hasEdges: boolean;
}

function listDocumentQueries(document: Document): string[] {
  const { ref, path, type } = document;
  return [
    `document ${ref}`,
    `path ${path.normalize('NFC')}`,
    type === INSTRUCTION_TYPE ? 'guides ' : `type ${type}`,
    ...getOutline(document).items.flatMap(({ tag: { name, id } }) =>
      id === undefined ? [`tag ${name}`] : [`tag ${name}`, `named ${name} ${id}`],
    ),
  ];
}

/** Returns the refs of the documents in which a requirement has another trace. */
export function findRetracedRefs(
  { traces: before }: SpecState,
  { traces: after }: SpecState,
): Set<string> {
  const refs = new Set(
    before === after ? [] : [...(before?.keys() ?? []), ...(after?.keys() ?? [])],
  );
  const changed = [...refs].filter((ref) => !isDeepStrictEqual(before?.get(ref), after?.get(ref)));
  return new Set(changed.map((ref) => splitRef(ref)[0]));
}

/** A document that was not read again is the same object, so identity tells what has changed. */
export function findChangedDocuments(
  { index: before }: SpecState,
  { index: after }: SpecState,
  retraced: ReadonlySet<string>,
): Set<Document> {
  const changed = new Set<Document>();
  for (const [one, other] of [
    [before, after],
    [after, before],
  ] as const) {
    for (const [ref, document] of one.byRef)
      if (other.byRef.get(ref) !== document || retraced.has(ref)) changed.add(document);
  }
  return changed;
}

function isSameEdge(a: Edge, b: Edge): boolean {
  // The target that stands for a plain file is made anew each time.
  const isSameTarget = a.to === b.to || (!a.to.document && a.to.ref === b.to.ref);
  return a.reference === b.reference && a.from === b.from && isSameTarget;
}

/** Lists the edges that were added, removed or changed, or that have a changed document at one end. */
function findChangedEdges(
  before: GraphIndex,
  after: GraphIndex,
  documents: ReadonlySet<Document>,
): Edge[] {
  const changed: (readonly Edge[])[] = [];
  for (const document of documents) {
    for (const { outgoing, incoming } of [before, after])
      changed.push(outgoing.get(document) ?? [], incoming.get(document) ?? []);
  }
  for (const document of after.byRef.values()) {
    const [old = [], current = []] = [before.outgoing.get(document), after.outgoing.get(document)];
    if (isSameList(old, current, isSameEdge)) continue;
    const differs =
      (others: readonly Edge[]) =>
      (edge: Edge, place: number): boolean =>
        !others[place] || !isSameEdge(edge, others[place]);
    changed.push(old.filter(differs(current)), current.filter(differs(old)));
  }
  return changed.flat();
}

export function findChangedQueries(
  before: SpecState,
  after: SpecState,
  documents: ReadonlySet<Document>,
): Set<string> {
  const queries = new Set([...documents].flatMap(listDocumentQueries));
  if (!isDeepStrictEqual(before.traceProblems, after.traceProblems)) queries.add('trace-problems ');
  if (!after.hasEdges) return queries;
  for (const { from, to } of findChangedEdges(before.index, after.index, documents)) {
    queries.add(`from ${from.document.ref}`);
    if (to.document) queries.add(`to ${to.document.ref}`);
  }
  return queries;
}
