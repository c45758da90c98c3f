import { defineAggregate } from '../../core/aggregate-processor.js';
import { splitWordList } from '../../core/attributes.js';
import type { Item } from '../../core/edge.js';
import { scalarToText } from '../../core/json.js';
import { compareLabels, groupBy } from '../../core/order.js';
import { humanise } from '../../core/words.js';
import { markdownOf } from '../../render/bundle-builder.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { block, heading, inline, line } from '../../render/elements.js';
import { renderOriginLink, reserveUniqueAnchor } from '../../render/layout.js';
import { toBlockContent, type Child } from '../../render/markdown/children.js';

/** A shorter list reads better without a heading for each letter. */
const MIN_TERMS_FOR_LETTER_HEADINGS = 20;

function getAliases({ tag }: Item): string[] {
  return splitWordList(tag.attributes.aliases ?? '');
}

function getTermLabel({ tag }: Item): string {
  return scalarToText(tag.attributes.label) ?? humanise(tag.id ?? '');
}

function getInitialLetter(term: Item): string {
  return /^\p{L}/u.exec(getTermLabel(term).normalize('NFKD'))?.[0].toUpperCase() ?? 'Other';
}

function renderDefinitions(terms: readonly Item[], page: ContentBuilder): Child {
  const rows = terms.map((term) => {
    const aliases = getAliases(term).join(', ');
    return block(
      'div',
      { id: reserveUniqueAnchor(`term-${term.tag.id ?? ''}`, page) },
      line(
        'dt',
        {},
        getTermLabel(term),
        aliases && [' ', inline('span', 'ss-note', `also ${aliases}`)],
      ),
      block('dd', {}, page.within(term.document).body(term.tag), renderOriginLink(term, page)),
    );
  });
  return block('dl', 'ss-definitions', rows);
}

export const glossaryAggregate = defineAggregate<Item>({
  id: 'glossary',
  title: 'Glossary',
  description: 'The terms of every domain, in alphabetical order.',
  collect: (spec) =>
    spec.items('term').toSorted((a, b) => compareLabels(getTermLabel(a), getTermLabel(b))),
  render: (terms, page) =>
    toBlockContent(
      terms.length < MIN_TERMS_FOR_LETTER_HEADINGS
        ? renderDefinitions(terms, page)
        : [...groupBy(terms, getInitialLetter)].map(([letter, group]) => [
            heading(2, letter),
            renderDefinitions(group, page),
          ]),
    ),
  bundle: (terms, spec) =>
    terms.map((term) => ({
      sourceId: term.document.ref,
      id: term.tag.id,
      label: scalarToText(term.tag.attributes.label),
      aliases: getAliases(term).join(', '),
      text: markdownOf(term, spec),
    })),
});
