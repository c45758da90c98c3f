import { groupBy } from '../../core/order.js';
import type { Graph, GraphCluster, GraphEdge, GraphNode } from '../graph-model.js';
import { colour, TEXT } from '../palette.js';
import { escapeXml } from '../svg/escape.js';
import { wrap } from '../wrap.js';
import { hasTables, WRAP } from './drawing.js';

type DotAttributes = Record<string, string | number | false | undefined>;

/** Graphviz reads entities in any string, and `\N` and the like as names. */
function literal(text: string): string {
  return escapeXml(text).replaceAll('\\', '\\\\');
}

function quoted(lines: string[], pad = ''): string {
  return `"${lines.map((line) => pad + literal(line) + pad).join('\\n')}"`;
}

function list(attributes: DotAttributes): string {
  const pairs = Object.entries(attributes).filter(([, value]) => value || value === 0);
  return pairs.length > 0 ? ` [${pairs.map((pair) => pair.join('=')).join(' ')}]` : '';
}

function font(text: string, size: number, ink: string): string {
  return `<font point-size="${size}" color="${ink}">${text}</font>`;
}

function stackedLabel({ label, caption = '', detail = '', tone }: GraphNode): string {
  const lines = wrap(label, WRAP.label);
  const [above = [], below = []] = [caption, detail].map((text) =>
    wrap(text, WRAP.small).map((line) => font(literal(line), 11, colour(tone, 'ink'))),
  );
  if (above.length + below.length + lines.length <= 1) return quoted(lines);
  const rows = [...above, ...lines.map(literal), ...below].map(
    (line) => `<tr><td>${line}</td></tr>`,
  );
  return `<<table border="0" cellspacing="0" cellpadding="1">${rows.join('')}</table>>`;
}

function tableLabel({ label, rows = [], tone }: GraphNode): string {
  const cell = (text: string | undefined): string =>
    wrap(text ?? '', WRAP.row)
      .map(literal)
      .join('<br/>') || ' ';
  const head = `<tr><td colspan="3" bgcolor="${colour(tone, 'fill')}" cellpadding="7"><b>${cell(label)}</b></td></tr>`;
  const body = rows.map(
    ({ name, type, mark }, index) =>
      `<tr><td align="left" port="w${index}"> ${cell(name)}  </td>` +
      `<td align="left">${font(cell(type), 11, colour('default', 'ink'))}</td>` +
      `<td align="right" port="e${index}">${font(`${cell(mark)} `, 10, colour(tone, 'ink'))}</td></tr>`,
  );
  return `<<table border="0" cellspacing="0" cellpadding="4">${head}${body.join('')}</table>>`;
}

function nodeLine(node: GraphNode): string {
  const { shape = 'box', tone } = node;
  if (shape === 'start' || shape === 'end') {
    const ink = `"${colour(tone, 'ink')}"`;
    const dot = { shape: 'point', width: 0.17, height: 0.17, color: ink, fillcolor: ink };
    return node.id + list({ ...dot, peripheries: shape === 'end' && 2 });
  }
  const isTable = shape === 'table';
  return (
    node.id +
    list({
      label: isTable ? tableLabel(node) : stackedLabel(node),
      class: shape,
      shape: shape === 'store' && 'cylinder',
      margin: isTable ? 0 : (shape === 'decision' || shape === 'pill') && '"0.24,0.07"',
      color: tone && `"${colour(tone, 'line')}"`,
      fillcolor: tone && !isTable && `"${colour(tone, 'fill')}"`,
      style: node.dashed && '"filled,dashed"',
      href: node.href && quoted([node.href]),
    })
  );
}

function edgeLine(edge: GraphEdge, nodes: Map<string, GraphNode>): string {
  const port = (id: string, row: string | undefined, side: 'e' | 'w'): string => {
    const index = nodes.get(id)?.rows?.findIndex(({ name }) => name === row) ?? -1;
    return index === -1 ? id : `${id}:${side}${index}:${side}`;
  };
  const [tail, head] = edge.ends?.map((end) => (end === 'many' ? 'crow' : 'nonetee')) ?? [];
  const from = port(edge.from, edge.rows?.[0], 'e');
  const to = port(edge.to, edge.rows?.[1], edge.from === edge.to ? 'e' : 'w');
  return `${from} -> ${to}${list({
    label: edge.label && quoted(wrap(edge.label, WRAP.edge), '  '),
    color: edge.tone && `"${colour(edge.tone, 'line')}"`,
    fontcolor: edge.tone && `"${colour(edge.tone, 'ink')}"`,
    style: edge.dashed && 'dashed',
    weight: edge.main && 8,
    dir: edge.ends && 'both',
    arrowsize: edge.ends && 1,
    arrowtail: tail,
    arrowhead: head,
  })}`;
}

function clusterLines({ id, label, tone }: GraphCluster, nodes: GraphNode[]): string[] {
  const title = wrap(label, WRAP.cluster).map(literal).join('<br/>');
  const look = list({
    label: title ? `<<b>${title}</b>>` : '""',
    fontcolor: `"${colour(tone, 'ink')}"`,
    color: `"${colour(tone === 'default' ? 'muted' : (tone ?? 'muted'), 'line')}"`,
    fillcolor: `"${colour(tone, 'wash')}"`,
    style: 'filled',
    penwidth: 0.6,
    margin: 14,
  });
  const members = nodes.map((node) => `  ${nodeLine(node)}`);
  return [`subgraph cluster_${id} {`, `  graph${look}`, ...members, '}'];
}

/** Unseen edges from the dead ends of each cluster to the start of the next. */
function orderLines(
  { clusters = [], edges }: Graph,
  members: Map<string | undefined, GraphNode[]>,
): string[] {
  return clusters.flatMap(({ id }, index) => {
    const before = members.get(clusters[index - 1]?.id ?? '')?.map((node) => node.id) ?? [];
    const [first] = members.get(id) ?? [];
    // A join back to an earlier step leads nowhere lower.
    const leadsOn = (from: string, place: number): boolean =>
      edges.some(
        (edge) => edge.from === from && (edge.to === first?.id || before.indexOf(edge.to) > place),
      );
    const ends = before.filter((node, place) => !leadsOn(node, place));
    return first ? ends.map((end) => `${end} -> ${first.id} [style=invis weight=0]`) : [];
  });
}

/** A tidy graph in Graphviz's language. */
export function toDot(graph: Graph): string {
  const across = graph.direction === 'right';
  const members = groupBy(graph.nodes, (node) => node.cluster);
  const nodes = new Map(graph.nodes.map((node) => [node.id, node]));
  const line = `"${colour('default', 'line')}"`;
  const isLarge = graph.edges.length > 100;
  const lines = [
    `graph${list({
      rankdir: across && 'LR',
      // Otherwise each cluster is ranked alone, and an edge without weight orders nothing.
      newrank: graph.sequential && 'true',
      bgcolor: 'transparent',
      fontname: 'Helvetica',
      fontsize: 12,
      labeljust: 'l',
      nodesep: across ? 0.22 : 0.35,
      ranksep: hasTables(graph) ? 0.8 : across ? 0.45 : 0.32,
      pad: 0.1,
      // Fewer rounds of untangling keep a large graph from taking seconds.
      mclimit: isLarge && 0.3,
      nslimit: isLarge && 2,
    })}`,
    `node [shape=box style=filled fontname=Helvetica fontsize=13 fontcolor="${TEXT[0]}" color=${line} fillcolor="${colour('default', 'fill')}" margin="0.17,0.08" height=0.42]`,
    `edge [fontname=Helvetica fontsize=11 fontcolor="${colour('default', 'ink')}" color=${line} arrowsize=0.65 penwidth=1.2]`,
    ...(graph.clusters ?? []).flatMap((each) => clusterLines(each, members.get(each.id) ?? [])),
    ...(members.get(undefined) ?? []).map(nodeLine),
    ...graph.edges.map((edge) => edgeLine(edge, nodes)),
    ...(graph.sequential ? orderLines(graph, members) : []),
  ];
  return `digraph {\n  ${lines.join('\n  ')}\n}\n`;
}
