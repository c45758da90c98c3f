import { defineAggregate } from '../../core/aggregate-processor.js';
import type { Document } from '../../core/document.js';
import { scalarToText } from '../../core/json.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { badge, block, heading, paragraph } from '../../render/elements.js';
import { renderDocumentLead, tiles } from '../../render/layout.js';
import { toBlockContent, type Child } from '../../render/markdown/children.js';
import type { DocumentEntry } from '../domains/index.js';

const STATEMENT_TITLES = { value: 'Values', principle: 'Principles', goal: 'Goals' };
const CONSTRAINT_TITLES = { requirement: 'Product-wide requirements', rule: 'Rules' };

function renderManifestSections(document: Document, depth: 2 | 3, page: ContentBuilder): Child {
  const statements = Object.entries(STATEMENT_TITLES).map(([name, title]) => {
    const cards = page.spec.items(name, document).map((item) => ({
      title: page.linkTo(item),
      badges: badge(scalarToText(item.tag.attributes.status), 'status'),
      body: page.body(item.tag),
    }));
    return cards.length > 0 && [heading(depth, title), tiles(cards)];
  });
  const constraints = Object.entries(CONSTRAINT_TITLES).map(([name, title]) => {
    const tags = page.spec.items(name, document).map((item) => item.tag);
    return tags.length > 0 && [heading(depth, title), page.render(tags)];
  });
  return [statements, constraints];
}

export const manifestAggregate = defineAggregate<DocumentEntry>({
  id: 'manifest',
  title: 'Manifest',
  description: 'The values, principles and goals behind the product.',
  collect: (spec) => spec.ofType('manifest').map((document) => ({ document })),
  render: (entries, page) =>
    toBlockContent(
      entries.map(({ document }) => [
        entries.length > 1 && heading(2, document.title),
        toBlockContent(renderDocumentLead(document, page)),
        renderManifestSections(document, entries.length > 1 ? 3 : 2, page.within(document)),
        block('div', 'ss-note', paragraph('From ', page.linkTo(document))),
      ]),
    ),
});
