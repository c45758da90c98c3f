import { addTo } from '../core/order.js';
import type { Graph, GraphEdge, GraphNode } from './graph-model.js';
import { tidy } from './tidy.js';

export const MAX_NODES = 300;

/** Layout time grows much faster with edges than with nodes. */
export const MAX_EDGES = 500;

/** Leaves room in a part for the nodes that stand for the other parts. */
const PART_NODES = 150;

/** The sets of connected nodes, each with neighbours close together. */
function islandsOf({ nodes, edges }: Graph): string[][] {
  const neighbours = new Map<string, string[]>();
  for (const { from, to } of edges) {
    addTo(neighbours, from, to);
    addTo(neighbours, to, from);
  }
  const seen = new Set<string>();
  return nodes.flatMap(({ id }) => {
    if (seen.has(id)) return [];
    const island = new Set([id]);
    for (const member of island) {
      seen.add(member);
      for (const next of neighbours.get(member) ?? []) island.add(next);
    }
    return [[...island]];
  });
}

/** Node id → the index of its part. An island is cut only when it fills more than a part. */
function assignParts(graph: Graph): Map<string, number> {
  const leaving = new Map<string, number>();
  for (const { from } of graph.edges) leaving.set(from, (leaving.get(from) ?? 0) + 1);
  const parts = new Map<string, number>();
  let part = 0;
  let nodes = 0;
  let edges = 0;
  const makeRoom = (ids: string[]): void => {
    const more = ids.reduce((sum, id) => sum + (leaving.get(id) ?? 0), 0);
    const fits = nodes + ids.length <= PART_NODES && edges + more <= MAX_EDGES;
    if (!fits && nodes > 0) [part, nodes, edges] = [part + 1, 0, 0];
  };
  for (const island of islandsOf(graph)) {
    makeRoom(island);
    for (const id of island) {
      makeRoom([id]);
      parts.set(id, part);
      nodes += 1;
      edges += leaving.get(id) ?? 0;
    }
  }
  return parts;
}

/** Past this many, a part shows all of the others as one node. */
const MAX_NEIGHBOURS = 20;

function partOf(
  graph: Graph,
  nodes: GraphNode[],
  edges: GraphEdge[],
  parts: Map<string, number>,
): Graph {
  const own = new Set(nodes.map(({ id }) => id));
  const others = new Set(
    edges.flatMap(({ from, to }) =>
      [from, to].filter((id) => !own.has(id)).map((id) => parts.get(id)),
    ),
  );
  const standIns: GraphNode[] = [];
  const end = (id: string): string => {
    if (own.has(id)) return id;
    const label = others.size > MAX_NEIGHBOURS ? 'Other parts' : `Part ${(parts.get(id) ?? 0) + 1}`;
    standIns.push({ id: label, label, shape: 'pill', tone: 'muted', dashed: true });
    return label;
  };
  const joined = edges.map((edge) =>
    own.has(edge.from) && own.has(edge.to)
      ? edge
      : { from: end(edge.from), to: end(edge.to), dashed: true },
  );
  return tidy({ ...graph, nodes: [...nodes, ...standIns], edges: joined });
}

/** A tidy graph as one or more that are small enough to lay out and to read. */
export function split(graph: Graph): Graph[] {
  if (graph.nodes.length <= MAX_NODES && graph.edges.length <= MAX_EDGES) return [graph];
  const parts = assignParts(graph);
  const nodes = new Map<number | undefined, GraphNode[]>();
  const edges = new Map<number | undefined, GraphEdge[]>();
  for (const node of graph.nodes) addTo(nodes, parts.get(node.id), node);
  for (const edge of graph.edges) {
    for (const part of new Set([parts.get(edge.from), parts.get(edge.to)]))
      addTo(edges, part, edge);
  }
  return Array.from({ length: nodes.size }, (_, part) =>
    partOf(graph, nodes.get(part) ?? [], edges.get(part) ?? [], parts),
  );
}
