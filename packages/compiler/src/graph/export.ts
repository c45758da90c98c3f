import { compareCodes, uniqueBy } from '../core/order.js';
import type { Spec } from '../core/spec.js';

export interface SpecGraphNode {
  ref: string;
  type: string;
  id: string;
  title: string;
  path: string;
}

export interface SpecGraphEdge {
  from: string;
  to: string;
  kind: string;
  line: number;
}

/** The shape of `graph --format json`. */
export interface SpecGraph {
  version: 1;
  nodes: SpecGraphNode[];
  edges: SpecGraphEdge[];
}

export function graphOf(spec: Spec): SpecGraph {
  const edges = spec.documents.flatMap((document) =>
    spec.edgesFrom(document).toSorted((a, b) => a.reference.at.line - b.reference.at.line),
  );
  // Plain files and guides are nodes only where a document links to them.
  const others = edges
    .map(({ to }) => to.document ?? { ...to, type: 'file', id: to.path })
    .sort((a, b) => compareCodes(a.ref, b.ref));
  return {
    version: 1,
    nodes: uniqueBy([...spec.documents, ...others], ({ ref }) => ref).map(
      ({ ref, type, id, title, path }) => ({ ref, type, id, title, path }),
    ),
    edges: uniqueBy(
      edges.map(({ from, to, kind, reference }) => ({
        from: from.ref,
        to: to.ref,
        kind,
        line: reference.at.line,
      })),
      (edge) => JSON.stringify(edge),
    ),
  };
}
