import { ContentBuilder } from '../core/content-builder.js';
import type { Document } from '../core/document.js';
import { heading } from '../core/elements.js';
import { defineSection } from '../core/plugin.js';
import type { Spec } from '../core/spec.js';
import type { Content } from '../core/tag.js';
import { renderGraphFigure, type FigureOptions } from './figure.js';
import { buildFlowGraph } from './flow.js';
import type { Graph } from './graph-model.js';
import { buildTopologyGraph, findDomainTriggers } from './topology.js';
import { getWiringFigureOptions } from './wiring.js';

/**
 * The flow's step table already describes the steps, so this text names only the reactions that
 * policies add.
 */
function describeFlow({ nodes }: Graph): string {
  const reactions = nodes.filter(({ caption }) => caption?.startsWith('policy'));
  const names = [...new Set(reactions.map(({ label }) => label))].join(', ');
  return `The numbered steps below list the same flow, with each of its paths.${names && ` Through policies it also sets off: ${names}.`}`;
}

function buildFigureOptions(spec: Spec, document: Document): FigureOptions | undefined {
  const page = new ContentBuilder(spec).within(document);
  const { ref: name, type, id } = document;
  if (type === 'flow') {
    const graph = buildFlowGraph(page);
    return { name, title: 'Steps and paths', graph, text: describeFlow(graph) };
  }
  if (type === 'domain') {
    const graph = buildTopologyGraph(spec.memo(findDomainTriggers, document), page, id);
    return { name: `${name}-topology`, title: 'What sets off what', graph };
  }
  return type === 'blueprint'
    ? getWiringFigureOptions(spec.items('component', document), page)
    : undefined;
}

const DRAWN_TAGS = new Map([
  ['flow', ['step']],
  ['blueprint', ['uses', 'emits', 'listens']],
]);

/** Checks whether a document has a diagram without building the graph. */
export function hasDiagram(document: Document, spec: Spec): boolean {
  if (document.type === 'domain') return spec.memo(findDomainTriggers, document).length > 0;
  return (
    DRAWN_TAGS.get(document.type)?.some((tag) => spec.items(tag, document).length > 0) ?? false
  );
}

/** Returns the diagram of a flow, domain or blueprint, or undefined if it has no edges to draw. */
export function getDocumentDiagram(document: Document, spec: Spec): FigureOptions | undefined {
  const options = spec.memo(buildFigureOptions, document);
  return options?.graph.edges.length ? options : undefined;
}

function renderDiagramSection(title: string, document: Document, page: ContentBuilder): Content[] {
  const options = getDocumentDiagram(document, page.spec);
  return options ? [heading(2, title), ...renderGraphFigure(page, options)] : [];
}

export const diagramSections = [
  defineSection({
    applies: ({ type }) => type === 'flow',
    top: (document, page) => renderDiagramSection('Diagram', document, page),
  }),
  defineSection({
    applies: ({ type }) => type === 'domain',
    bottom: (document, page) => renderDiagramSection('Topology', document, page),
  }),
  defineSection({
    applies: ({ type }) => type === 'blueprint',
    bottom: (document, page) => renderDiagramSection('Wiring', document, page),
  }),
];
