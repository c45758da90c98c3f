import { findTags } from '../core/ast-walker.js';
import type { ContentBuilder } from '../core/content-builder.js';
import { compareItems, type Item, type Link } from '../core/edge.js';
import { textOfScalar } from '../core/json.js';
import type { Content } from '../core/tag.js';
import { figure, type FigureOptions } from './figure.js';
import type { Graph, GraphEdge, GraphNode, Tone } from './graph-model.js';
import { itemNode, itemOf, linkNode } from './item-nodes.js';

/** What is called from outside, what holds the logic, what holds data, and what calls out. */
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

function componentNode(component: Item, page: ContentBuilder): GraphNode {
  const layer = textOfScalar(component.tag.attributes.layer);
  return {
    ...itemNode(component, page),
    caption: layer,
    detail: textOfScalar(component.tag.attributes.tech),
    shape: layer === 'store' ? 'store' : 'box',
    tone: LAYER_TONES.get(layer),
  };
}

/** Components, what they use, and the events between them. What they use elsewhere is dashed. */
function wiringGraph(components: readonly Item[], page: ContentBuilder): Graph {
  const { spec } = page;
  const documents = new Set(components.map(({ document }) => document));
  const nodes = components.map((component): GraphNode => ({
    ...componentNode(component, page),
    cluster: documents.size > 1 ? component.document.ref : undefined,
  }));
  const edges: GraphEdge[] = [];
  for (const component of components) {
    const { id } = itemNode(component, page);
    const links = (tag: string, kind: string): Link[] =>
      findTags(component.tag.children, tag).flatMap((wire) =>
        spec.links(component.document, wire, kind),
      );
    for (const link of links('uses', 'component')) {
      const used = itemOf(link.target, spec);
      const node = used ? componentNode(used, page) : linkNode(link, 'component', page);
      nodes.push({ ...node, dashed: true });
      edges.push({ from: id, to: node.id });
    }
    for (const label of ['emits', 'listens']) {
      for (const link of links(label, 'event')) {
        const event = linkNode(link, 'event', page);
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

export function wiringOptions(components: readonly Item[], page: ContentBuilder): FigureOptions {
  const [only, other] = new Set(components.map(({ document }) => document.ref));
  const name = `${only && !other ? only : 'components'}-wiring`;
  // In one order, the same components give the same picture on every page that shows them.
  const graph = wiringGraph(components.toSorted(compareItems), page);
  return { name, title: 'How the components are wired', graph };
}

export function wiringFigure(components: readonly Item[], page: ContentBuilder): Content[] {
  return figure(page, wiringOptions(components, page));
}
