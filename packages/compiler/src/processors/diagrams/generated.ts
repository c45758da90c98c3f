import type { Document } from '../../core/document.js';
import { defineSection } from '../../core/plugin.js';
import type { Spec } from '../../core/spec.js';
import { renderFigureSection, type FigureOptions } from '../../diagrams/figure.js';
import { ContentBuilder } from '../../render/content-builder.js';
import { buildBlueprintFigure } from '../blueprints/index.js';
import { buildFlowFigure } from '../flows/index.js';
import { buildTopologyGraph, findDomainTriggers } from './topology.js';

function buildDomainFigure(spec: Spec, document: Document): FigureOptions {
  const page = new ContentBuilder(spec).within(document);
  const graph = buildTopologyGraph(spec.memo(findDomainTriggers, document), page, document.id);
  return { name: `${document.ref}-topology`, title: 'What sets off what', graph };
}

export const topologySection = defineSection({
  applies: ({ type }) => type === 'domain',
  bottom: (document, page) =>
    renderFigureSection('Topology', page.spec.memo(buildDomainFigure, document), page),
});

const FIGURE_BUILDERS = new Map([
  ['flow', buildFlowFigure],
  ['domain', buildDomainFigure],
  ['blueprint', buildBlueprintFigure],
]);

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
  const build = FIGURE_BUILDERS.get(document.type);
  const options = build && spec.memo(build, document);
  return options?.graph.edges.length ? options : undefined;
}
