import { uniqueBy } from '@starspec/compiler/base';
import { splitRef } from '@starspec/compiler/core';
import type { SpecGraph } from '@starspec/compiler/graph';

export const GRAPH_FORMATS = ['json', 'dot', 'mermaid'] as const;

export type GraphFormat = (typeof GRAPH_FORMATS)[number];

/** A diagram shows only documents, so a link from or to an item is drawn on the item's document. */
function getDocumentEdges({
  nodes,
  edges,
}: SpecGraph): { from: string; to: string; kind: string }[] {
  const refs = new Set(nodes.map(({ ref }) => ref));
  const toNodeRef = (ref: string): string => (refs.has(ref) ? ref : splitRef(ref)[0]);
  const drawn = edges
    .map(({ from, to, kind }) => ({ from: toNodeRef(from), to: toNodeRef(to), kind }))
    .filter(({ from, to }) => from !== to && refs.has(from) && refs.has(to));
  return uniqueBy(drawn, ({ from, to, kind }) => `${from}\n${to}\n${kind}`);
}

function collapseWhitespace(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ');
}

/**
 * Graphviz decodes entities in any string and expands escapes such as `\N`, so `&` and `\` are
 * escaped too.
 */
function quoteForDot(...lines: string[]): string {
  const escaped = lines.map((line) =>
    collapseWhitespace(line).replaceAll('&', '&amp;').replace(/["\\]/g, '\\$&'),
  );
  return `"${escaped.join('\\n')}"`;
}

function renderDot(graph: SpecGraph): string {
  const lines = [
    'rankdir=LR',
    'node [shape=box style=rounded]',
    ...graph.nodes.map(
      ({ ref, title }) => `${quoteForDot(ref)} [label=${quoteForDot(title, ref)}]`,
    ),
    ...getDocumentEdges(graph).map(
      ({ from, to, kind }) =>
        `${quoteForDot(from)} -> ${quoteForDot(to)} [label=${quoteForDot(kind)}]`,
    ),
  ];
  return `digraph spec {\n  ${lines.join('\n  ')}\n}\n`;
}

/** Mermaid has no backslash escapes. It writes a character as `#` and its number. */
function quoteForMermaid(...lines: string[]): string {
  const escaped = lines.map((line) =>
    collapseWhitespace(line).replace(
      /["#&<>`|%$*_\\]/g,
      (character) => `#${character.charCodeAt(0)};`,
    ),
  );
  return `"${escaped.join('<br>')}"`;
}

function renderMermaid(graph: SpecGraph): string {
  const names = new Map(graph.nodes.map(({ ref }, index) => [ref, `n${index}`]));
  const lines = [
    ...graph.nodes.map(({ ref, title }) => `${names.get(ref)}[${quoteForMermaid(title, ref)}]`),
    ...getDocumentEdges(graph).map(
      ({ from, to, kind }) => `${names.get(from)} -->|${quoteForMermaid(kind)}| ${names.get(to)}`,
    ),
  ];
  return `flowchart LR\n  ${lines.join('\n  ')}\n`;
}

export const GRAPH_WRITERS: Record<GraphFormat, (graph: SpecGraph) => string> = {
  json: (graph) => `${JSON.stringify(graph, null, 2)}\n`,
  dot: renderDot,
  mermaid: renderMermaid,
};
