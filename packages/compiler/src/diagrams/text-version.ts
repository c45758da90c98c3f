import { groupBy } from '../core/order.js';
import type { Content } from '../core/tag.js';
import { bullets, hyperlink } from '../render/elements.js';
import type { Child } from '../render/markdown/children.js';
import type { Graph, GraphEdge, GraphNode } from './model/graph-model.js';
import { toSingleLine } from './model/wrap.js';

function formatNotes(...notes: (string | undefined)[]): string {
  const text = notes.filter(Boolean).join(', ');
  return text && ` (${text})`;
}

function getNodeName({ label, shape = 'box' }: GraphNode): string {
  return toSingleLine(label) || shape;
}

/** Renders a graph as a list that gives each node, its link, and the nodes that it leads to. */
export function renderTextVersion({ nodes, edges, clusters = [] }: Graph): Content {
  const names = new Map(nodes.map((node) => [node.id, getNodeName(node)]));
  const clusterLabels = new Map<string | undefined, string>(
    clusters.map(({ id, label }) => [id, label]),
  );
  const edgesBySource = groupBy(edges, (edge) => edge.from);
  const describeEdge = ({ to, label, rows, ends }: GraphEdge): string =>
    `${names.get(to)}${formatNotes(label, rows?.join(' to '), ends?.join(' to '))}`;
  return bullets(
    nodes.map((node): Child => {
      const columns = node.rows?.map(({ name, type, mark }) => name + formatNotes(type, mark));
      const targets = edgesBySource.get(node.id)?.map(describeEdge);
      const rest = [
        formatNotes(node.caption, node.detail, clusterLabels.get(node.cluster)),
        columns?.length ? `: ${columns.join(', ')}` : '',
        targets ? ` → ${targets.join('; ')}` : '',
      ].join('');
      const name = getNodeName(node);
      return node.href ? [hyperlink(node.href, name), rest] : name + rest;
    }),
  );
}
