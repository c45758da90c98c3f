import { defineAggregate } from '../../core/aggregate-processor.js';
import { wordsOf } from '../../core/attributes.js';
import { markdownOf } from '../../core/bundle-builder.js';
import type { ContentBuilder } from '../../core/content-builder.js';
import type { Item } from '../../core/edge.js';
import { blocks, card, heading, type Child } from '../../core/elements.js';
import { textOfScalar } from '../../core/json.js';
import { compareLabels, groupBy } from '../../core/order.js';
import { humanise } from '../../core/words.js';
import { tagBadges } from '../item-parts.js';

function exampleCard(example: Item, page: ContentBuilder): Child {
  const { id, attributes } = example.tag;
  return card(
    {
      title: page.linkTo(example, textOfScalar(attributes.summary) ?? humanise(id ?? 'example')),
      badges: tagBadges(wordsOf(attributes.tags ?? '')),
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
    blocks(
      [...groupBy(examples, (example) => example.document)].map(([document, group]) => [
        heading(2, page.linkTo(document)),
        group.map((example) => exampleCard(example, page)),
      ]),
    ),
  bundle: (examples, spec) =>
    examples.map((example) => ({
      sourceId: example.document.ref,
      id: example.tag.id,
      summary: textOfScalar(example.tag.attributes.summary),
      tags: wordsOf(example.tag.attributes.tags ?? ''),
      text: markdownOf(example, spec),
    })),
});
