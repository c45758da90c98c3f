import { uniqueBy } from '../../core/order.js';
import type { Graph } from './graph-model.js';

/**
 * Removes duplicates, dangling edges and empty clusters, and replaces the ids with ones that are
 * safe in every engine's language. Graph builders can therefore add a node every time they meet it.
 */
export function normaliseGraph(graph: Graph): Graph {
  const nodes = uniqueBy(graph.nodes, (node) => node.id);
  const used = new Set(nodes.map((node) => node.cluster));
  const clusters = uniqueBy(graph.clusters ?? [], ({ id }) => id).filter(({ id }) => used.has(id));
  const nodeIds = new Map(nodes.map(({ id }, index) => [id, `n${index}`]));
  const clusterIds = new Map(clusters.map(({ id }, index) => [id, `c${index}`]));
  const edges = graph.edges.flatMap((edge) => {
    const from = nodeIds.get(edge.from);
    const to = nodeIds.get(edge.to);
    return from && to ? [{ ...edge, from, to }] : [];
  });
  return {
    direction: graph.direction,
    sequential: graph.sequential,
    clusters: clusters.map((cluster, index) => ({ ...cluster, id: `c${index}` })),
    nodes: nodes.map((node, index) => ({
      ...node,
      id: `n${index}`,
      cluster: node.cluster === undefined ? undefined : clusterIds.get(node.cluster),
    })),
    edges: uniqueBy(edges, (edge) => [edge.from, edge.to, edge.label, edge.rows].join('\0')),
  };
}
