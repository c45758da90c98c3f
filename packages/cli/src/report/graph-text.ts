import { splitRef } from '@starspec/compiler/core/document.js';
import { uniqueBy } from '@starspec/compiler/core/order.js';
import type { SpecGraph } from '@starspec/compiler/graph/export.js';
import type { GraphFormat } from '../declarations/compile.js';

/** A picture shows documents, so a link from or to an item is drawn as its document's. */
function documentEdges({ nodes, edges }: SpecGraph): { from: string; to: string; kind: string }[] {
  const refs = new Set(nodes.map(({ ref }) => ref));
  const nodeOf = (ref: string): string => (refs.has(ref) ? ref : splitRef(ref)[0]);
  const drawn = edges
    .map(({ from, to, kind }) => ({ from: nodeOf(from), to: nodeOf(to), kind }))
    .filter(({ from, to }) => from !== to && refs.has(from) && refs.has(to));
  return uniqueBy(drawn, ({ from, to, kind }) => `${from}\n${to}\n${kind}`);
}

function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ');
}

/** Graphviz reads entities in any string, and `\N` and the like as names. */
function dotString(...lines: string[]): string {
  const escaped = lines.map((line) =>
    oneLine(line).replaceAll('&', '&amp;').replace(/["\\]/g, '\\$&'),
  );
  return `"${escaped.join('\\n')}"`;
}

function dot(graph: SpecGraph): string {
  const lines = [
    'rankdir=LR',
    'node [shape=box style=rounded]',
    ...graph.nodes.map(({ ref, title }) => `${dotString(ref)} [label=${dotString(title, ref)}]`),
    ...documentEdges(graph).map(
      ({ from, to, kind }) => `${dotString(from)} -> ${dotString(to)} [label=${dotString(kind)}]`,
    ),
  ];
  return `digraph spec {\n  ${lines.join('\n  ')}\n}\n`;
}

/** Mermaid has no backslash escapes. It writes a character as `#` and its number. */
function mermaidString(...lines: string[]): string {
  const escaped = lines.map((line) =>
    oneLine(line).replace(/["#&<>`|%$*_\\]/g, (character) => `#${character.charCodeAt(0)};`),
  );
  return `"${escaped.join('<br>')}"`;
}

function mermaid(graph: SpecGraph): string {
  const names = new Map(graph.nodes.map(({ ref }, index) => [ref, `n${index}`]));
  const lines = [
    ...graph.nodes.map(({ ref, title }) => `${names.get(ref)}[${mermaidString(title, ref)}]`),
    ...documentEdges(graph).map(
      ({ from, to, kind }) => `${names.get(from)} -->|${mermaidString(kind)}| ${names.get(to)}`,
    ),
  ];
  return `flowchart LR\n  ${lines.join('\n  ')}\n`;
}

export const GRAPH_WRITERS: Record<GraphFormat, (graph: SpecGraph) => string> = {
  json: (graph) => `${JSON.stringify(graph, null, 2)}\n`,
  dot,
  mermaid,
};
