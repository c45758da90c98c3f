import { defineAggregate } from '../../core/aggregate-processor.js';
import type { Item } from '../../core/edge.js';
import { scalarToText } from '../../core/json.js';
import { groupBy } from '../../core/order.js';
import { humanise } from '../../core/words.js';
import { markdownOf } from '../../render/bundle-builder.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { card, code, heading } from '../../render/elements.js';
import { toBlockContent, type Child } from '../../render/markdown/children.js';

/** The marker types are listed from the most urgent to the least. */
const TITLES = new Map([
  ['fixme', 'To fix'],
  ['todo', 'To do'],
  ['question', 'Questions'],
  ['note', 'Notes'],
]);

function getMarkerType({ tag }: Item): string {
  return scalarToText(tag.attributes.type) ?? 'todo';
}

function renderMarkerCard(marker: Item, page: ContentBuilder): Child {
  const { document, anchor, tag } = marker;
  return card(
    {
      kind: 'open-point',
      title: page.linkTo(marker, [document.title, anchor && [' ', code(anchor)]]),
      attributes: { 'data-type': getMarkerType(marker) },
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
    const getRank = (marker: Item): number => order.indexOf(getMarkerType(marker));
    return spec.items('marker').toSorted((a, b) => getRank(a) - getRank(b));
  },
  render: (markers, page) =>
    toBlockContent(
      [...groupBy(markers, getMarkerType)].map(([type, group]) => [
        heading(2, `${TITLES.get(type) ?? humanise(type)} (${group.length})`),
        group.map((marker) => renderMarkerCard(marker, page)),
      ]),
    ),
  bundle: (markers, spec) =>
    markers.map((marker) => ({
      sourceId: marker.document.ref,
      item: marker.anchor,
      line: marker.tag.at.line,
      type: getMarkerType(marker),
      text: markdownOf(marker, spec),
    })),
});
