import { defineAggregate } from '../../core/aggregate-processor.js';
import { findTags } from '../../core/ast-walker.js';
import type { DisplayLink, Item } from '../../core/edge.js';
import { scalarToText } from '../../core/json.js';
import { compareLabels, groupBy, uniqueBy } from '../../core/order.js';
import type { Spec } from '../../core/spec.js';
import { humanise } from '../../core/words.js';
import { markdownOf } from '../../render/bundle-builder.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { badge, card, code, facts, heading, joinChildren } from '../../render/elements.js';
import { toBlockContent, type Child } from '../../render/markdown/children.js';
import { getDocumentDomains, splitByDomain } from '../domains/index.js';
import { LAYERS, WIRING_TAGS } from './blueprint.js';
import { renderWiringFigure } from './wiring-diagram.js';

function getLayer({ tag }: Item): string | undefined {
  return scalarToText(tag.attributes.layer);
}

function findWiringLinks(
  { document, tag }: Item,
  spec: Spec,
): [name: string, links: DisplayLink[]][] {
  return Object.entries(WIRING_TAGS).map(([name, kinds]) => [
    name,
    findTags(tag.children, name).flatMap((wiringTag) =>
      kinds.flatMap((kind) => spec.links(document, wiringTag, kind)),
    ),
  ]);
}

function renderComponentCard(component: Item, page: ContentBuilder): Child {
  const { document, tag } = component;
  const users = page.spec.edgesToItem(component).filter(({ from }) => from.tag?.name === 'uses');
  const usedBy = uniqueBy(users, ({ from }) => from.ref).map(({ from }) => page.linkTo(from));
  return card(
    {
      title: page.linkTo(component, code(tag.id ?? component.title)),
      badges: badge(scalarToText(tag.attributes.tech), 'tag'),
    },
    page.within(document).body(tag),
    facts([
      ['Used by', joinChildren(usedBy)],
      ['Blueprint', page.linkTo(document)],
    ]),
  );
}

/** The groups follow the order of `LAYERS`. Components without a layer come last. */
function groupByLayer(components: readonly Item[]): [string | undefined, Item[]][] {
  const order: (string | undefined)[] = [...LAYERS, undefined];
  return [...groupBy(components, getLayer)].sort(([a], [b]) => order.indexOf(a) - order.indexOf(b));
}

export const componentsAggregate = defineAggregate<Item>({
  id: 'components',
  title: 'Components',
  description: 'The parts of the system by domain and layer, and how they are wired together.',
  collect: (spec) => spec.items('component').toSorted((a, b) => compareLabels(a.title, b.title)),
  parts: (components, spec) => splitByDomain('components', components, spec),
  overview: (components, page) => toBlockContent(renderWiringFigure(components, page)),
  render: (components, page) =>
    toBlockContent(
      renderWiringFigure(components, page),
      groupByLayer(components).map(([layer, group]) => [
        heading(2, layer ? humanise(layer) : 'No layer'),
        group.map((component) => renderComponentCard(component, page)),
      ]),
    ),
  bundle: (components, spec) =>
    components.map((component) => ({
      sourceId: component.document.ref,
      id: component.tag.id,
      domain: getDocumentDomains(component.document, spec)[0],
      layer: getLayer(component),
      tech: scalarToText(component.tag.attributes.tech),
      ...Object.fromEntries(
        findWiringLinks(component, spec).map(([name, links]) => [
          name,
          links.map(({ text }) => text),
        ]),
      ),
      text: markdownOf(component, spec),
    })),
});
