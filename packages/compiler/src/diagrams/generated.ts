import { ContentBuilder } from '../core/content-builder.js';
import type { Document } from '../core/document.js';
import { heading } from '../core/elements.js';
import { defineSection } from '../core/plugin.js';
import type { Spec } from '../core/spec.js';
import type { Content } from '../core/tag.js';
import { figure, type FigureOptions } from './figure.js';
import { flowGraph } from './flow.js';
import type { Graph } from './graph-model.js';
import { topologyGraph, triggersAround } from './topology.js';
import { wiringOptions } from './wiring.js';

/** A flow's step table says the rest, so only what policies add to it is spelled out. */
function flowText({ nodes }: Graph): string {
  const reactions = nodes.filter(({ caption }) => caption?.startsWith('policy'));
  const names = [...new Set(reactions.map(({ label }) => label))].join(', ');
  return `The numbered steps below list the same flow, with each of its paths.${names && ` Through policies it also sets off: ${names}.`}`;
}

function optionsFor(spec: Spec, document: Document): FigureOptions | undefined {
  const page = new ContentBuilder(spec).within(document);
  const { ref: name, type, id } = document;
  if (type === 'flow') {
    const graph = flowGraph(page);
    return { name, title: 'Steps and paths', graph, text: flowText(graph) };
  }
  if (type === 'domain') {
    const graph = topologyGraph(spec.memo(triggersAround, document), page, id);
    return { name: `${name}-topology`, title: 'What sets off what', graph };
  }
  return type === 'blueprint' ? wiringOptions(spec.items('component', document), page) : undefined;
}

const DRAWN_TAGS = new Map([
  ['flow', ['step']],
  ['blueprint', ['uses', 'emits', 'listens']],
]);

/** Says without building it whether a document has a diagram. */
export function hasDiagram(document: Document, spec: Spec): boolean {
  if (document.type === 'domain') return spec.memo(triggersAround, document).length > 0;
  return (
    DRAWN_TAGS.get(document.type)?.some((tag) => spec.items(tag, document).length > 0) ?? false
  );
}

/** The diagram of a flow, domain or blueprint, when it has something to draw. */
export function diagramOf(document: Document, spec: Spec): FigureOptions | undefined {
  const options = spec.memo(optionsFor, document);
  return options?.graph.edges.length ? options : undefined;
}

function headed(title: string, document: Document, page: ContentBuilder): Content[] {
  const options = diagramOf(document, page.spec);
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
