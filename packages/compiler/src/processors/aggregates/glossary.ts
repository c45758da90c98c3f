import { defineAggregate } from '../../core/aggregate-processor.js';
import { wordsOf } from '../../core/attributes.js';
import { markdownOf } from '../../core/bundle-builder.js';
import type { ContentBuilder } from '../../core/content-builder.js';
import type { Item } from '../../core/edge.js';
import { block, blocks, heading, inline, line, type Child } from '../../core/elements.js';
import { textOfScalar } from '../../core/json.js';
import { compareLabels, groupBy } from '../../core/order.js';
import { humanise } from '../../core/words.js';
import { freeAnchor, origin } from './layout.js';

/** A shorter list reads better without a heading for each letter. */
const LETTERED_FROM = 20;

function aliasesOf({ tag }: Item): string[] {
  return wordsOf(tag.attributes.aliases ?? '');
}

function labelOf({ tag }: Item): string {
  return textOfScalar(tag.attributes.label) ?? humanise(tag.id ?? '');
}

function letterOf(term: Item): string {
  return /^\p{L}/u.exec(labelOf(term).normalize('NFKD'))?.[0].toUpperCase() ?? 'Other';
}

function definitions(terms: readonly Item[], page: ContentBuilder): Child {
  const rows = terms.map((term) => {
    const aliases = aliasesOf(term).join(', ');
    return block(
      'div',
      { id: freeAnchor(`term-${term.tag.id ?? ''}`, page) },
      line('dt', {}, labelOf(term), aliases && [' ', inline('span', 'ss-note', `also ${aliases}`)]),
      block('dd', {}, page.within(term.document).body(term.tag), origin(term, page)),
    );
  });
  return block('dl', 'ss-definitions', rows);
}

export const glossaryAggregate = defineAggregate<Item>({
  id: 'glossary',
  title: 'Glossary',
  description: 'The terms of every domain, in alphabetical order.',
  collect: (spec) => spec.items('term').toSorted((a, b) => compareLabels(labelOf(a), labelOf(b))),
  render: (terms, page) =>
    blocks(
      terms.length < LETTERED_FROM
        ? definitions(terms, page)
        : [...groupBy(terms, letterOf)].map(([letter, group]) => [
            heading(2, letter),
            definitions(group, page),
          ]),
    ),
  bundle: (terms, spec) =>
    terms.map((term) => ({
      sourceId: term.document.ref,
      id: term.tag.id,
      label: textOfScalar(term.tag.attributes.label),
      aliases: aliasesOf(term).join(', '),
      text: markdownOf(term, spec),
    })),
});
