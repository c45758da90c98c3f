import { defineAggregate } from '../../core/aggregate-processor.js';
import { splitWordList } from '../../core/attributes.js';
import type { Item } from '../../core/edge.js';
import { scalarToText } from '../../core/json.js';
import { compareLabels, groupBy } from '../../core/order.js';
import { humanise } from '../../core/words.js';
import { markdownOf } from '../../render/bundle-builder.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { card, heading } from '../../render/elements.js';
import { renderTagBadges } from '../../render/item-parts.js';
import { toBlockContent, type Child } from '../../render/markdown/children.js';

function renderExampleCard(example: Item, page: ContentBuilder): Child {
  const { id, attributes } = example.tag;
  return card(
    {
      title: page.linkTo(example, scalarToText(attributes.summary) ?? humanise(id ?? 'example')),
      badges: renderTagBadges(splitWordList(attributes.tags ?? '')),
    },
    page.within(example.document).body(example.tag),
  );
}

export const examplesAggregate = defineAggregate<Item>({
  id: 'examples',
  title: 'Examples',
  description: 'The worked examples from every document.',
  journal: true,
  collect: (spec) =>
    spec.items('example').toSorted((a, b) => compareLabels(a.document.title, b.document.title)),
  render: (examples, page) =>
    toBlockContent(
      [...groupBy(examples, (example) => example.document)].map(([document, group]) => [
        heading(2, page.linkTo(document)),
        group.map((example) => renderExampleCard(example, page)),
      ]),
    ),
  bundle: (examples, spec) =>
    examples.map((example) => ({
      sourceId: example.document.ref,
      id: example.tag.id,
      summary: scalarToText(example.tag.attributes.summary),
      tags: splitWordList(example.tag.attributes.tags ?? ''),
      text: markdownOf(example, spec),
    })),
});
