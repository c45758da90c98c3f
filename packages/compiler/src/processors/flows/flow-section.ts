import type { Document } from '../../core/document.js';
import { defineSection } from '../../core/plugin.js';
import type { Spec } from '../../core/spec.js';
import { renderFigureSection, type FigureOptions } from '../../diagrams/figure.js';
import type { Graph } from '../../diagrams/model/graph-model.js';
import { ContentBuilder } from '../../render/content-builder.js';
import { buildFlowGraph } from './flow-diagram.js';

/**
 * The flow's step table already describes the steps, so this text names only the reactions that
 * policies add.
 */
function describeFlow({ nodes }: Graph): string {
  const reactions = nodes.filter(({ caption }) => caption?.startsWith('policy'));
  const names = [...new Set(reactions.map(({ label }) => label))].join(', ');
  return `The numbered steps below list the same flow, with each of its paths.${names && ` Through policies it also sets off: ${names}.`}`;
}

/** Call it through `spec.memo`, since the flow's page and the gallery both show the diagram. */
export function buildFlowFigure(spec: Spec, document: Document): FigureOptions {
  const graph = buildFlowGraph(new ContentBuilder(spec).within(document));
  return { name: document.ref, title: 'Steps and paths', graph, text: describeFlow(graph) };
}

export const flowDiagramSection = defineSection({
  applies: ({ type }) => type === 'flow',
  top: (document, page) =>
    renderFigureSection('Diagram', page.spec.memo(buildFlowFigure, document), page),
});
