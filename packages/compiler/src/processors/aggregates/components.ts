import { defineAggregate } from '../../core/aggregate-processor.js';
import { findTags } from '../../core/ast-walker.js';
import { markdownOf } from '../../core/bundle-builder.js';
import type { ContentBuilder } from '../../core/content-builder.js';
import { domainsOf } from '../../core/domains.js';
import type { Item, Link } from '../../core/edge.js';
import {
  badge,
  blocks,
  card,
  code,
  facts,
  heading,
  joined,
  type Child,
} from '../../core/elements.js';
import { textOfScalar } from '../../core/json.js';
import { compareLabels, groupBy, uniqueBy } from '../../core/order.js';
import type { Spec } from '../../core/spec.js';
import { humanise } from '../../core/words.js';
import { wiringFigure } from '../../diagrams/wiring.js';
import { LAYERS, WIRES } from '../blueprint.js';
import { partsByDomain } from './by-domain.js';

function layerOf({ tag }: Item): string | undefined {
  return textOfScalar(tag.attributes.layer);
}

function tiesOf({ document, tag }: Item, spec: Spec): [name: string, links: Link[]][] {
  return Object.entries(WIRES).map(([name, kinds]) => [
    name,
    findTags(tag.children, name).flatMap((tie) =>
      kinds.flatMap((kind) => spec.links(document, tie, kind)),
    ),
  ]);
}

function componentCard(component: Item, page: ContentBuilder): Child {
  const { document, tag } = component;
  const users = page.spec.edgesToItem(component).filter(({ from }) => from.tag?.name === 'uses');
  const usedBy = uniqueBy(users, ({ from }) => from.ref).map(({ from }) => page.linkTo(from));
  return card(
    {
      title: page.linkTo(component, code(tag.id ?? component.title)),
      badges: badge(textOfScalar(tag.attributes.tech), 'tag'),
    },
    page.within(document).body(tag),
    facts([
      ['Used by', joined(usedBy)],
      ['Blueprint', page.linkTo(document)],
    ]),
  );
}

/** In the order of `LAYERS`. What has no layer comes last. */
function byLayer(components: readonly Item[]): [string | undefined, Item[]][] {
  const order: (string | undefined)[] = [...LAYERS, undefined];
  return [...groupBy(components, layerOf)].sort(([a], [b]) => order.indexOf(a) - order.indexOf(b));
}

export const componentsAggregate = defineAggregate<Item>({
  id: 'components',
  title: 'Components',
  description: 'The parts of the system by domain and layer, and how they are wired together.',
  collect: (spec) => spec.items('component').toSorted((a, b) => compareLabels(a.title, b.title)),
  parts: (components, spec) => partsByDomain('components', components, spec),
  overview: (components, page) => blocks(wiringFigure(components, page)),
  render: (components, page) =>
    blocks(
      wiringFigure(components, page),
      byLayer(components).map(([layer, group]) => [
        heading(2, layer ? humanise(layer) : 'No layer'),
        group.map((component) => componentCard(component, page)),
      ]),
    ),
  bundle: (components, spec) =>
    components.map((component) => ({
      sourceId: component.document.ref,
      id: component.tag.id,
      domain: domainsOf(component.document, spec)[0],
      layer: layerOf(component),
      tech: textOfScalar(component.tag.attributes.tech),
      ...Object.fromEntries(
        tiesOf(component, spec).map(([name, links]) => [name, links.map(({ text }) => text)]),
      ),
      text: markdownOf(component, spec),
    })),
});
