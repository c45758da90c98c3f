import type { Graph, GraphCluster, GraphEdge, GraphNode, Shape } from '../graph-model.js';
import { colour, TEXT } from '../palette.js';
import { oneLine, wrap } from '../wrap.js';
import { WRAP } from './drawing.js';

const SHAPES: Partial<Record<Shape, string>> = {
  decision: 'hexagon',
  store: 'cylinder',
  start: 'circle',
  end: 'circle',
};

/** In double quotes D2 still fills in `${name}`. */
function quoted(lines: string[]): string {
  return `"${lines.map((line) => line.replace(/["\\$]/g, '\\$&')).join('\\n')}"`;
}

function map(entries: (string | false | undefined)[]): string {
  return `{ ${entries.filter(Boolean).join('; ')} }`;
}

function tableLine({ id, label, rows = [], tone }: GraphNode): string {
  const columns = rows.map(({ name, type = '', mark }) => {
    const constraint = mark ? ` { constraint: ${quoted([oneLine(mark)])} }` : '';
    return `${quoted([oneLine(name)])}: ${quoted([oneLine(type)])}${constraint}`;
  });
  // On a table, `fill` colours the head and the rules, and `stroke` the body.
  const style = map([
    `fill: "${colour(tone, 'line')}"`,
    `stroke: "${colour('default', 'fill')}"`,
    'font-size: 14',
    'stroke-width: 1',
  ]);
  return `${id}: ${quoted([oneLine(label)])} ${map(['shape: sql_table', `style: ${style}`, ...columns])}`;
}

function nodeLine(node: GraphNode): string {
  const { shape = 'box', tone, caption = '', detail = '' } = node;
  if (shape === 'table') return tableLine(node);
  const isDot = shape === 'start' || shape === 'end';
  const lines = isDot
    ? []
    : [...wrap(caption, WRAP.small), ...wrap(node.label, WRAP.label), ...wrap(detail, WRAP.small)];
  const style = map([
    `fill: "${colour(tone, isDot ? 'ink' : 'fill')}"`,
    `stroke: "${colour(tone, isDot ? 'ink' : 'line')}"`,
    `font-color: "${TEXT[0]}"`,
    'font-size: 14; bold: false; stroke-width: 1',
    shape === 'box' && 'border-radius: 7',
    shape === 'pill' && 'border-radius: 20',
    shape === 'end' && 'double-border: true',
    node.dashed && 'stroke-dash: 4',
  ]);
  return `${node.id}: ${quoted(lines)} ${map([
    SHAPES[shape] && `shape: ${SHAPES[shape]}`,
    isDot && `width: ${shape === 'end' ? 22 : 14}`,
    (shape === 'box' || shape === 'pill' || shape === 'decision') &&
      `height: ${22 + 16 * lines.length}`,
    node.href && `link: ${quoted([node.href])}`,
    `style: ${style}`,
  ])}`;
}

function clusterLine({ id, label, tone }: GraphCluster): string {
  const style = map([
    `fill: "${colour(tone, 'wash')}"`,
    `stroke: "${colour(tone ?? 'muted', 'line')}"`,
    `font-color: "${colour(tone, 'ink')}"`,
    'font-size: 13; bold: true; stroke-width: 1; border-radius: 11',
  ]);
  return `${id}: ${quoted(wrap(label, WRAP.cluster))} { label.near: top-left; style: ${style} }`;
}

function pathOf(node: GraphNode | undefined, row?: string): string {
  const column = node?.rows?.some(({ name }) => name === row) && quoted([oneLine(row ?? '')]);
  return [node?.cluster, node?.id, column].filter(Boolean).join('.');
}

function edgeLine(edge: GraphEdge, nodes: Map<string, GraphNode>): string {
  const from = pathOf(nodes.get(edge.from), edge.rows?.[0]);
  const to = pathOf(nodes.get(edge.to), edge.rows?.[1]);
  const style = map([
    `stroke: "${colour(edge.tone, 'line')}"`,
    `font-color: "${colour(edge.tone, 'ink')}"`,
    'font-size: 12; italic: false; stroke-width: 1',
    edge.dashed && 'stroke-dash: 4',
  ]);
  const ends = (edge.ends ?? []).map(
    (end, index) => `${index === 0 ? 'source' : 'target'}-arrowhead.shape: cf-${end}`,
  );
  const label = quoted(wrap(edge.label ?? '', WRAP.edge));
  return `${from} ${edge.ends ? '<->' : '->'} ${to}: ${label} ${map([...ends, `style: ${style}`])}`;
}

/** A tidy graph in D2's language. */
export function toD2(graph: Graph): string {
  const nodes = new Map(graph.nodes.map((node) => [node.id, node]));
  return [
    `direction: ${graph.direction ?? 'down'}`,
    ...(graph.clusters ?? []).map(clusterLine),
    ...graph.nodes.map((node) => nodeLine({ ...node, id: pathOf(node) })),
    ...graph.edges.map((edge) => edgeLine(edge, nodes)),
    '',
  ].join('\n');
}
