import { bullets, hyperlink, type Child } from '../core/elements.js';
import { groupBy } from '../core/order.js';
import type { Content } from '../core/tag.js';
import type { Graph, GraphEdge, GraphNode } from './graph-model.js';
import { oneLine } from './wrap.js';

function aside(...notes: (string | undefined)[]): string {
  const text = notes.filter(Boolean).join(', ');
  return text && ` (${text})`;
}

function nameOf({ label, shape = 'box' }: GraphNode): string {
  return oneLine(label) || shape;
}

/** A graph as a list: each node, with a link, and where it leads. */
export function textVersion({ nodes, edges, clusters = [] }: Graph): Content {
  const names = new Map(nodes.map((node) => [node.id, nameOf(node)]));
  const frames = new Map<string | undefined, string>(clusters.map(({ id, label }) => [id, label]));
  const leaving = groupBy(edges, (edge) => edge.from);
  const target = ({ to, label, rows, ends }: GraphEdge): string =>
    `${names.get(to)}${aside(label, rows?.join(' to '), ends?.join(' to '))}`;
  return bullets(
    nodes.map((node): Child => {
      const columns = node.rows?.map(({ name, type, mark }) => name + aside(type, mark));
      const targets = leaving.get(node.id)?.map(target);
      const rest = [
        aside(node.caption, node.detail, frames.get(node.cluster)),
        columns?.length ? `: ${columns.join(', ')}` : '',
        targets ? ` → ${targets.join('; ')}` : '',
      ].join('');
      const name = nameOf(node);
      return node.href ? [hyperlink(node.href, name), rest] : name + rest;
    }),
  );
}
