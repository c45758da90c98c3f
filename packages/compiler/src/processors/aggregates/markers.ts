import { defineAggregate } from '../../core/aggregate-processor.js';
import { markdownOf } from '../../core/bundle-builder.js';
import type { ContentBuilder } from '../../core/content-builder.js';
import type { Item } from '../../core/edge.js';
import { blocks, card, code, heading, type Child } from '../../core/elements.js';
import { textOfScalar } from '../../core/json.js';
import { groupBy } from '../../core/order.js';
import { humanise } from '../../core/words.js';

/** The most pressing first. */
const TITLES = new Map([
  ['fixme', 'To fix'],
  ['todo', 'To do'],
  ['question', 'Questions'],
  ['note', 'Notes'],
]);

function typeOf({ tag }: Item): string {
  return textOfScalar(tag.attributes.type) ?? 'todo';
}

function markerCard(marker: Item, page: ContentBuilder): Child {
  const { document, anchor, tag } = marker;
  return card(
    {
      kind: 'open-point',
      title: page.linkTo(marker, [document.title, anchor && [' ', code(anchor)]]),
      attributes: { 'data-type': typeOf(marker) },
    },
    page.within(document).body(tag),
  );
}

export const markersAggregate = defineAggregate<Item>({
  id: 'markers',
  title: 'Markers',
  description: 'Work in progress: what is left to fix, to write and to decide.',
  journal: true,
  collect(spec) {
    const order = [...TITLES.keys()];
    const rank = (marker: Item): number => order.indexOf(typeOf(marker));
    return spec.items('marker').toSorted((a, b) => rank(a) - rank(b));
  },
  render: (markers, page) =>
    blocks(
      [...groupBy(markers, typeOf)].map(([type, group]) => [
        heading(2, `${TITLES.get(type) ?? humanise(type)} (${group.length})`),
        group.map((marker) => markerCard(marker, page)),
      ]),
    ),
  bundle: (markers, spec) =>
    markers.map((marker) => ({
      sourceId: marker.document.ref,
      item: marker.anchor,
      line: marker.tag.at.line,
      type: typeOf(marker),
      text: markdownOf(marker, spec),
    })),
});
