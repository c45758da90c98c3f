import { findTags } from '../../core/ast-walker.js';
import type { Document } from '../../core/document.js';
import { compareItems, type DisplayLink, type Item } from '../../core/edge.js';
import { scalarToText } from '../../core/json.js';
import { defineSection } from '../../core/plugin.js';
import type { Spec } from '../../core/spec.js';
import type { Content } from '../../core/tag.js';
import {
  renderFigureSection,
  renderGraphFigure,
  type FigureOptions,
} from '../../diagrams/figure.js';
import type { Graph, GraphEdge, GraphNode, Tone } from '../../diagrams/model/graph-model.js';
import { ContentBuilder } from '../../render/content-builder.js';
import { createItemNode, createLinkNode, resolveTargetItem } from '../domains/index.js';

/**
 * Layers are coloured by role: entry points, data storage, outbound calls and support code. Other
 * layers, which hold the logic, keep the default tone.
 */
const LAYER_TONES = new Map<string | undefined, Tone>([
  ['surface', 'primary'],
  ['controller', 'primary'],
  ['contract', 'primary'],
  ['repository', 'success'],
  ['store', 'success'],
  ['gateway', 'warning'],
  ['adapter', 'warning'],
  ['infrastructure', 'muted'],
  ['util', 'muted'],
]);

function createComponentNode(component: Item, page: ContentBuilder): GraphNode {
  const layer = scalarToText(component.tag.attributes.layer);
  return {
    ...createItemNode(component, page),
    caption: layer,
    detail: scalarToText(component.tag.attributes.tech),
    shape: layer === 'store' ? 'store' : 'box',
    tone: LAYER_TONES.get(layer),
  };
}

/**
 * Builds a graph of components, their dependencies and the events between them. Dependencies
 * outside `components` are dashed.
 */
function buildWiringGraph(components: readonly Item[], page: ContentBuilder): Graph {
  const { spec } = page;
  const documents = new Set(components.map(({ document }) => document));
  const nodes = components.map((component): GraphNode => ({
    ...createComponentNode(component, page),
    cluster: documents.size > 1 ? component.document.ref : undefined,
  }));
  const edges: GraphEdge[] = [];
  for (const component of components) {
    const { id } = createItemNode(component, page);
    const findLinks = (tag: string, kind: string): DisplayLink[] =>
      findTags(component.tag.children, tag).flatMap((wire) =>
        spec.links(component.document, wire, kind),
      );
    for (const link of findLinks('uses', 'component')) {
      const used = resolveTargetItem(link.target, spec);
      const node = used ? createComponentNode(used, page) : createLinkNode(link, 'component', page);
      nodes.push({ ...node, dashed: true });
      edges.push({ from: id, to: node.id });
    }
    for (const label of ['emits', 'listens']) {
      for (const link of findLinks(label, 'event')) {
        const event = createLinkNode(link, 'event', page);
        const ends = label === 'emits' ? { from: id, to: event.id } : { from: event.id, to: id };
        nodes.push(event);
        edges.push({ ...ends, tone: 'accent', dashed: true });
      }
    }
  }
  return {
    nodes,
    edges,
    clusters: [...documents].map(({ ref, title }) => ({ id: ref, label: title })),
  };
}

function getWiringFigureOptions(components: readonly Item[], page: ContentBuilder): FigureOptions {
  const [only, other] = new Set(components.map(({ document }) => document.ref));
  const name = `${only && !other ? only : 'components'}-wiring`;
  // The components are sorted so that they give the same drawing on every page that shows them.
  const graph = buildWiringGraph(components.toSorted(compareItems), page);
  return { name, title: 'How the components are wired', graph };
}

export function renderWiringFigure(components: readonly Item[], page: ContentBuilder): Content[] {
  return renderGraphFigure(page, getWiringFigureOptions(components, page));
}

/** Call it through `spec.memo`, since the blueprint's page and the gallery both show the diagram. */
export function buildBlueprintFigure(spec: Spec, document: Document): FigureOptions {
  const page = new ContentBuilder(spec).within(document);
  return getWiringFigureOptions(spec.items('component', document), page);
}

export const wiringSection = defineSection({
  applies: ({ type }) => type === 'blueprint',
  bottom: (document, page) =>
    renderFigureSection('Wiring', page.spec.memo(buildBlueprintFigure, document), page),
});
