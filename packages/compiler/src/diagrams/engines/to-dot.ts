import { groupBy } from '../../core/order.js';
import { hasTables, WRAP_WIDTHS } from '../model/drawing.js';
import type { Graph, GraphCluster, GraphEdge, GraphNode } from '../model/graph-model.js';
import { getToneColour, TEXT } from '../model/palette.js';
import { wrapLabel } from '../model/wrap.js';
import { escapeXml } from '../svg/escape.js';

type DotAttributes = Record<string, string | number | false | undefined>;

/** Graphviz decodes XML entities in any string, and expands escapes such as `\N` to names. */
function escapeDot(text: string): string {
  return escapeXml(text).replaceAll('\\', '\\\\');
}

function quoteLines(lines: string[], pad = ''): string {
  return `"${lines.map((line) => pad + escapeDot(line) + pad).join('\\n')}"`;
}

function formatAttributes(attributes: DotAttributes): string {
  const pairs = Object.entries(attributes).filter(([, value]) => value || value === 0);
  return pairs.length > 0 ? ` [${pairs.map((pair) => pair.join('=')).join(' ')}]` : '';
}

function font(text: string, size: number, ink: string): string {
  return `<font point-size="${size}" color="${ink}">${text}</font>`;
}

function formatStackedLabel({ label, caption = '', detail = '', tone }: GraphNode): string {
  const lines = wrapLabel(label, WRAP_WIDTHS.label);
  const [above = [], below = []] = [caption, detail].map((text) =>
    wrapLabel(text, WRAP_WIDTHS.small).map((line) =>
      font(escapeDot(line), 11, getToneColour(tone, 'ink')),
    ),
  );
  if (above.length + below.length + lines.length <= 1) return quoteLines(lines);
  const rows = [...above, ...lines.map(escapeDot), ...below].map(
    (line) => `<tr><td>${line}</td></tr>`,
  );
  return `<<table border="0" cellspacing="0" cellpadding="1">${rows.join('')}</table>>`;
}

function formatTableLabel({ label, rows = [], tone }: GraphNode): string {
  const cell = (text: string | undefined): string =>
    wrapLabel(text ?? '', WRAP_WIDTHS.row)
      .map(escapeDot)
      .join('<br/>') || ' ';
  const head = `<tr><td colspan="3" bgcolor="${getToneColour(tone, 'fill')}" cellpadding="7"><b>${cell(label)}</b></td></tr>`;
  const body = rows.map(
    ({ name, type, mark }, index) =>
      `<tr><td align="left" port="w${index}"> ${cell(name)}  </td>` +
      `<td align="left">${font(cell(type), 11, getToneColour('default', 'ink'))}</td>` +
      `<td align="right" port="e${index}">${font(`${cell(mark)} `, 10, getToneColour(tone, 'ink'))}</td></tr>`,
  );
  return `<<table border="0" cellspacing="0" cellpadding="4">${head}${body.join('')}</table>>`;
}

function formatNode(node: GraphNode): string {
  const { shape = 'box', tone } = node;
  if (shape === 'start' || shape === 'end') {
    const ink = `"${getToneColour(tone, 'ink')}"`;
    const dot = { shape: 'point', width: 0.17, height: 0.17, color: ink, fillcolor: ink };
    return node.id + formatAttributes({ ...dot, peripheries: shape === 'end' && 2 });
  }
  const isTable = shape === 'table';
  return (
    node.id +
    formatAttributes({
      label: isTable ? formatTableLabel(node) : formatStackedLabel(node),
      class: shape,
      shape: shape === 'store' && 'cylinder',
      margin: isTable ? 0 : (shape === 'decision' || shape === 'pill') && '"0.24,0.07"',
      color: tone && `"${getToneColour(tone, 'line')}"`,
      fillcolor: tone && !isTable && `"${getToneColour(tone, 'fill')}"`,
      style: node.dashed && '"filled,dashed"',
      href: node.href && quoteLines([node.href]),
    })
  );
}

function formatEdge(edge: GraphEdge, nodes: Map<string, GraphNode>): string {
  const formatPort = (id: string, row: string | undefined, side: 'e' | 'w'): string => {
    const index = nodes.get(id)?.rows?.findIndex(({ name }) => name === row) ?? -1;
    return index === -1 ? id : `${id}:${side}${index}:${side}`;
  };
  const [tail, head] = edge.ends?.map((end) => (end === 'many' ? 'crow' : 'nonetee')) ?? [];
  const from = formatPort(edge.from, edge.rows?.[0], 'e');
  const to = formatPort(edge.to, edge.rows?.[1], edge.from === edge.to ? 'e' : 'w');
  return `${from} -> ${to}${formatAttributes({
    label: edge.label && quoteLines(wrapLabel(edge.label, WRAP_WIDTHS.edge), '  '),
    color: edge.tone && `"${getToneColour(edge.tone, 'line')}"`,
    fontcolor: edge.tone && `"${getToneColour(edge.tone, 'ink')}"`,
    style: edge.dashed && 'dashed',
    weight: edge.main && 8,
    dir: edge.ends && 'both',
    arrowsize: edge.ends && 1,
    arrowtail: tail,
    arrowhead: head,
  })}`;
}

function formatCluster({ id, label, tone }: GraphCluster, nodes: GraphNode[]): string[] {
  const title = wrapLabel(label, WRAP_WIDTHS.cluster).map(escapeDot).join('<br/>');
  const clusterAttributes = formatAttributes({
    label: title ? `<<b>${title}</b>>` : '""',
    fontcolor: `"${getToneColour(tone, 'ink')}"`,
    color: `"${getToneColour(tone === 'default' ? 'muted' : (tone ?? 'muted'), 'line')}"`,
    fillcolor: `"${getToneColour(tone, 'wash')}"`,
    style: 'filled',
    penwidth: 0.6,
    margin: 14,
  });
  const members = nodes.map((node) => `  ${formatNode(node)}`);
  return [`subgraph cluster_${id} {`, `  graph${clusterAttributes}`, ...members, '}'];
}

/**
 * Keeps the clusters in order with invisible edges from the dead ends of each cluster to the first
 * node of the next.
 */
function formatOrderingEdges(
  { clusters = [], edges }: Graph,
  members: Map<string | undefined, GraphNode[]>,
): string[] {
  return clusters.flatMap(({ id }, index) => {
    const before = members.get(clusters[index - 1]?.id ?? '')?.map((node) => node.id) ?? [];
    const [first] = members.get(id) ?? [];
    // An edge that goes back to an earlier step does not count, because it pushes no node further
    // down.
    const hasForwardEdge = (from: string, nodeIndex: number): boolean =>
      edges.some(
        (edge) =>
          edge.from === from && (edge.to === first?.id || before.indexOf(edge.to) > nodeIndex),
      );
    const ends = before.filter((node, nodeIndex) => !hasForwardEdge(node, nodeIndex));
    return first ? ends.map((end) => `${end} -> ${first.id} [style=invis weight=0]`) : [];
  });
}

/** Converts a normalised graph to DOT source. */
export function toDot(graph: Graph): string {
  const isHorizontal = graph.direction === 'right';
  const members = groupBy(graph.nodes, (node) => node.cluster);
  const nodes = new Map(graph.nodes.map((node) => [node.id, node]));
  const line = `"${getToneColour('default', 'line')}"`;
  const isLarge = graph.edges.length > 100;
  const lines = [
    `graph${formatAttributes({
      rankdir: isHorizontal && 'LR',
      // Without `newrank`, each cluster is ranked separately, and edges with no weight do not
      // affect the order.
      newrank: graph.sequential && 'true',
      bgcolor: 'transparent',
      fontname: 'Helvetica',
      fontsize: 12,
      labeljust: 'l',
      nodesep: isHorizontal ? 0.22 : 0.35,
      ranksep: hasTables(graph) ? 0.8 : isHorizontal ? 0.45 : 0.32,
      pad: 0.1,
      // Fewer layout iterations keep a large graph from taking seconds.
      mclimit: isLarge && 0.3,
      nslimit: isLarge && 2,
    })}`,
    `node [shape=box style=filled fontname=Helvetica fontsize=13 fontcolor="${TEXT[0]}" color=${line} fillcolor="${getToneColour('default', 'fill')}" margin="0.17,0.08" height=0.42]`,
    `edge [fontname=Helvetica fontsize=11 fontcolor="${getToneColour('default', 'ink')}" color=${line} arrowsize=0.65 penwidth=1.2]`,
    ...(graph.clusters ?? []).flatMap((each) => formatCluster(each, members.get(each.id) ?? [])),
    ...(members.get(undefined) ?? []).map(formatNode),
    ...graph.edges.map((edge) => formatEdge(edge, nodes)),
    ...(graph.sequential ? formatOrderingEdges(graph, members) : []),
  ];
  return `digraph {\n  ${lines.join('\n  ')}\n}\n`;
}
