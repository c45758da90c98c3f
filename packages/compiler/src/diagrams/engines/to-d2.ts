import { WRAP_WIDTHS } from '../model/drawing.js';
import type { Graph, GraphCluster, GraphEdge, GraphNode, Shape } from '../model/graph-model.js';
import { getToneColour, TEXT } from '../model/palette.js';
import { toSingleLine, wrapLabel } from '../model/wrap.js';

const SHAPES: Partial<Record<Shape, string>> = {
  decision: 'hexagon',
  store: 'cylinder',
  start: 'circle',
  end: 'circle',
};

/** `$` is escaped too, because D2 substitutes `${name}` even inside double quotes. */
function quoteLines(lines: string[]): string {
  return `"${lines.map((line) => line.replace(/["\\$]/g, '\\$&')).join('\\n')}"`;
}

function formatMap(entries: (string | false | undefined)[]): string {
  return `{ ${entries.filter(Boolean).join('; ')} }`;
}

function formatTable({ id, label, rows = [], tone }: GraphNode): string {
  const columns = rows.map(({ name, type = '', mark }) => {
    const constraint = mark ? ` { constraint: ${quoteLines([toSingleLine(mark)])} }` : '';
    return `${quoteLines([toSingleLine(name)])}: ${quoteLines([toSingleLine(type)])}${constraint}`;
  });
  // On a D2 table, `fill` colours the header and the grid lines, and `stroke` colours the body.
  const style = formatMap([
    `fill: "${getToneColour(tone, 'line')}"`,
    `stroke: "${getToneColour('default', 'fill')}"`,
    'font-size: 14',
    'stroke-width: 1',
  ]);
  return `${id}: ${quoteLines([toSingleLine(label)])} ${formatMap(['shape: sql_table', `style: ${style}`, ...columns])}`;
}

function formatNode(node: GraphNode): string {
  const { shape = 'box', tone, caption = '', detail = '' } = node;
  if (shape === 'table') return formatTable(node);
  const isDot = shape === 'start' || shape === 'end';
  const lines = isDot
    ? []
    : [
        ...wrapLabel(caption, WRAP_WIDTHS.small),
        ...wrapLabel(node.label, WRAP_WIDTHS.label),
        ...wrapLabel(detail, WRAP_WIDTHS.small),
      ];
  const style = formatMap([
    `fill: "${getToneColour(tone, isDot ? 'ink' : 'fill')}"`,
    `stroke: "${getToneColour(tone, isDot ? 'ink' : 'line')}"`,
    `font-color: "${TEXT[0]}"`,
    'font-size: 14; bold: false; stroke-width: 1',
    shape === 'box' && 'border-radius: 7',
    shape === 'pill' && 'border-radius: 20',
    shape === 'end' && 'double-border: true',
    node.dashed && 'stroke-dash: 4',
  ]);
  return `${node.id}: ${quoteLines(lines)} ${formatMap([
    SHAPES[shape] && `shape: ${SHAPES[shape]}`,
    isDot && `width: ${shape === 'end' ? 22 : 14}`,
    (shape === 'box' || shape === 'pill' || shape === 'decision') &&
      `height: ${22 + 16 * lines.length}`,
    node.href && `link: ${quoteLines([node.href])}`,
    `style: ${style}`,
  ])}`;
}

function formatCluster({ id, label, tone }: GraphCluster): string {
  const style = formatMap([
    `fill: "${getToneColour(tone, 'wash')}"`,
    `stroke: "${getToneColour(tone ?? 'muted', 'line')}"`,
    `font-color: "${getToneColour(tone, 'ink')}"`,
    'font-size: 13; bold: true; stroke-width: 1; border-radius: 11',
  ]);
  return `${id}: ${quoteLines(wrapLabel(label, WRAP_WIDTHS.cluster))} { label.near: top-left; style: ${style} }`;
}

function getNodePath(node: GraphNode | undefined, row?: string): string {
  const column =
    node?.rows?.some(({ name }) => name === row) && quoteLines([toSingleLine(row ?? '')]);
  return [node?.cluster, node?.id, column].filter(Boolean).join('.');
}

function formatEdge(edge: GraphEdge, nodes: Map<string, GraphNode>): string {
  const from = getNodePath(nodes.get(edge.from), edge.rows?.[0]);
  const to = getNodePath(nodes.get(edge.to), edge.rows?.[1]);
  const style = formatMap([
    `stroke: "${getToneColour(edge.tone, 'line')}"`,
    `font-color: "${getToneColour(edge.tone, 'ink')}"`,
    'font-size: 12; italic: false; stroke-width: 1',
    edge.dashed && 'stroke-dash: 4',
  ]);
  const ends = (edge.ends ?? []).map(
    (end, index) => `${index === 0 ? 'source' : 'target'}-arrowhead.shape: cf-${end}`,
  );
  const label = quoteLines(wrapLabel(edge.label ?? '', WRAP_WIDTHS.edge));
  return `${from} ${edge.ends ? '<->' : '->'} ${to}: ${label} ${formatMap([...ends, `style: ${style}`])}`;
}

/** Converts a normalised graph to D2 source. */
export function toD2(graph: Graph): string {
  const nodes = new Map(graph.nodes.map((node) => [node.id, node]));
  return [
    `direction: ${graph.direction ?? 'down'}`,
    ...(graph.clusters ?? []).map(formatCluster),
    ...graph.nodes.map((node) => formatNode({ ...node, id: getNodePath(node) })),
    ...graph.edges.map((edge) => formatEdge(edge, nodes)),
    '',
  ].join('\n');
}
