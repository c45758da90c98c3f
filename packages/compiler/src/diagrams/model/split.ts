import { addTo } from '../../core/order.js';
import type { Graph, GraphEdge, GraphNode } from './graph-model.js';
import { normaliseGraph } from './normalise.js';

export const MAX_NODES = 300;

/** Layout time grows much faster with edges than with nodes. */
export const MAX_EDGES = 500;

/** This is below `MAX_NODES` to leave room for the placeholder nodes that represent other parts. */
const PART_NODES = 150;

/**
 * Returns the nodes of each component in breadth-first order, which keeps neighbours close
 * together.
 */
function findConnectedComponents({ nodes, edges }: Graph): string[][] {
  const neighbours = new Map<string, string[]>();
  for (const { from, to } of edges) {
    addTo(neighbours, from, to);
    addTo(neighbours, to, from);
  }
  const seen = new Set<string>();
  return nodes.flatMap(({ id }) => {
    if (seen.has(id)) return [];
    const component = new Set([id]);
    for (const member of component) {
      seen.add(member);
      for (const next of neighbours.get(member) ?? []) component.add(next);
    }
    return [[...component]];
  });
}

/**
 * Maps each node id to the index of its part. A connected component is cut only if it does not fit
 * in one part.
 */
function assignParts(graph: Graph): Map<string, number> {
  const outDegrees = new Map<string, number>();
  for (const { from } of graph.edges) outDegrees.set(from, (outDegrees.get(from) ?? 0) + 1);
  const parts = new Map<string, number>();
  let part = 0;
  let nodes = 0;
  let edges = 0;
  const startPartIfFull = (ids: string[]): void => {
    const more = ids.reduce((sum, id) => sum + (outDegrees.get(id) ?? 0), 0);
    const fits = nodes + ids.length <= PART_NODES && edges + more <= MAX_EDGES;
    if (!fits && nodes > 0) [part, nodes, edges] = [part + 1, 0, 0];
  };
  for (const component of findConnectedComponents(graph)) {
    startPartIfFull(component);
    for (const id of component) {
      startPartIfFull([id]);
      parts.set(id, part);
      nodes += 1;
      edges += outDegrees.get(id) ?? 0;
    }
  }
  return parts;
}

/** A part that connects to more parts than this shows them all as a single node. */
const MAX_NEIGHBOURS = 20;

function buildPart(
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
  const placeholders: GraphNode[] = [];
  const resolveEndpoint = (id: string): string => {
    if (own.has(id)) return id;
    const label = others.size > MAX_NEIGHBOURS ? 'Other parts' : `Part ${(parts.get(id) ?? 0) + 1}`;
    placeholders.push({ id: label, label, shape: 'pill', tone: 'muted', dashed: true });
    return label;
  };
  const joined = edges.map((edge) =>
    own.has(edge.from) && own.has(edge.to)
      ? edge
      : { from: resolveEndpoint(edge.from), to: resolveEndpoint(edge.to), dashed: true },
  );
  return normaliseGraph({ ...graph, nodes: [...nodes, ...placeholders], edges: joined });
}

/** Splits a normalised graph into parts that are small enough to lay out and to read. */
export function splitGraph(graph: Graph): Graph[] {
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
    buildPart(graph, nodes.get(part) ?? [], edges.get(part) ?? [], parts),
  );
}
