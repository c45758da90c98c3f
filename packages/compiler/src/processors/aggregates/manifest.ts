import { defineAggregate } from '../../core/aggregate-processor.js';
import type { ContentBuilder } from '../../core/content-builder.js';
import type { Document } from '../../core/document.js';
import { badge, block, blocks, heading, paragraph, type Child } from '../../core/elements.js';
import { textOfScalar } from '../../core/json.js';
import type { Sourced } from './by-domain.js';
import { leadOf, tiles } from './layout.js';

const BELIEFS = { value: 'Values', principle: 'Principles', goal: 'Goals' };
const CONSTRAINTS = { requirement: 'Product-wide requirements', rule: 'Rules' };

function sections(document: Document, depth: 2 | 3, page: ContentBuilder): Child {
  const beliefs = Object.entries(BELIEFS).map(([name, title]) => {
    const cards = page.spec.items(name, document).map((item) => ({
      title: page.linkTo(item),
      badges: badge(textOfScalar(item.tag.attributes.status), 'status'),
      body: page.body(item.tag),
    }));
    return cards.length > 0 && [heading(depth, title), tiles(cards)];
  });
  const constraints = Object.entries(CONSTRAINTS).map(([name, title]) => {
    const tags = page.spec.items(name, document).map((item) => item.tag);
    return tags.length > 0 && [heading(depth, title), page.render(tags)];
  });
  return [beliefs, constraints];
}

export const manifestAggregate = defineAggregate<Sourced>({
  id: 'manifest',
  title: 'Manifest',
  description: 'The values, principles and goals behind the product.',
  collect: (spec) => spec.ofType('manifest').map((document) => ({ document })),
  render: (entries, page) =>
    blocks(
      entries.map(({ document }) => [
        entries.length > 1 && heading(2, document.title),
        blocks(leadOf(document, page)),
        sections(document, entries.length > 1 ? 3 : 2, page.within(document)),
        block('div', 'ss-note', paragraph('From ', page.linkTo(document))),
      ]),
    ),
});
