import { ContentBuilder } from '../core/content-builder.js';
import type { Document } from '../core/document.js';
import { heading } from '../core/elements.js';
import { defineSection } from '../core/plugin.js';
import type { Spec } from '../core/spec.js';
import type { Content } from '../core/tag.js';
import { figure, type FigureOptions } from './figure.js';
import { flowGraph } from './flow.js';
import type { Graph } from './graph-model.js';
import { Studio } from './studio.js';
import { topologyGraph, triggersByDomain } from './topology.js';
import { wiringOptions } from './wiring.js';

/** A flow's step table says the rest, so only what policies add to it is spelled out. */
function flowText({ nodes }: Graph): string {
  const reactions = nodes.filter(({ caption }) => caption?.startsWith('policy'));
  const names = [...new Set(reactions.map(({ label }) => label))].join(', ');
  return `The numbered steps below list the same flow, with each of its paths.${names && ` Through policies it also sets off: ${names}.`}`;
}

function optionsFor(document: Document, spec: Spec): FigureOptions | undefined {
  const page = new ContentBuilder(spec).within(document);
  const { ref: name, type, id } = document;
  if (type === 'flow') {
    const graph = flowGraph(page);
    return { name, title: 'Steps and paths', graph, text: flowText(graph) };
  }
  if (type === 'domain') {
    const graph = topologyGraph(spec.memo(triggersByDomain).get(id) ?? [], page, id);
    return { name: `${name}-topology`, title: 'What sets off what', graph };
  }
  return type === 'blueprint' ? wiringOptions(spec.items('component', document), page) : undefined;
}

/** The diagram of each flow, domain and blueprint that has something to draw. */
export function documentDiagrams(spec: Spec): Map<Document, FigureOptions> {
  const diagrams = new Map<Document, FigureOptions>();
  for (const document of spec.documents) {
    const options = optionsFor(document, spec);
    if (options?.graph.edges.length) diagrams.set(document, options);
  }
  return diagrams;
}

/** The first page that has a diagram orders them all, so they are drawn while the rest are built. */
function orderAll(spec: Spec): void {
  const studio = spec.memo(Studio.open);
  for (const { name, graph } of spec.memo(documentDiagrams).values()) studio.order(name, graph);
}

function headed(title: string, document: Document, page: ContentBuilder): Content[] {
  page.spec.memo(orderAll);
  const options = page.spec.memo(documentDiagrams).get(document);
  return options ? [heading(2, title), ...figure(page, options)] : [];
}

export const diagramSections = [
  defineSection({
    applies: ({ type }) => type === 'flow',
    top: (document, page) => headed('Diagram', document, page),
  }),
  defineSection({
    applies: ({ type }) => type === 'domain',
    bottom: (document, page) => headed('Topology', document, page),
  }),
  defineSection({
    applies: ({ type }) => type === 'blueprint',
    bottom: (document, page) => headed('Wiring', document, page),
  }),
];
