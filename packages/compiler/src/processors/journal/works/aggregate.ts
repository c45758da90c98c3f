import { defineAggregate } from '../../../core/aggregate-processor.js';
import type { Document } from '../../../core/document.js';
import type { ContentBuilder } from '../../../render/content-builder.js';
import { block, heading, hyperlink, inline, joinChildren, line } from '../../../render/elements.js';
import { toBlockContent, type Child } from '../../../render/markdown/children.js';
import { getItemElementHref } from '../common/anchors.js';
import { getWorkCatalogue, type WorkListing } from './catalogue.js';
import { getWorkReferenceId, renderWorkReference, toWorkRow } from './reference.js';

type BibliographyEntry = WorkListing & { document: Document };

function renderEntry(listing: WorkListing, page: ContentBuilder): Child {
  const { citedIn, declaredIn, work } = listing;
  const cited = [...citedIn].map(([{ title }, item]) =>
    hyperlink(getItemElementHref(item, page), title),
  );
  const places = cited.length > 0 ? cited : [...declaredIn].map((each) => page.linkTo(each));
  const verb = cited.length > 0 ? 'Cited in ' : 'Recommended in ';
  const origin = inline('span', 'ss-origin', verb, joinChildren(places, ' · '));
  return line('li', { id: getWorkReferenceId(work) }, renderWorkReference(listing), ' ', origin);
}

function renderList(title: string, listings: readonly WorkListing[], page: ContentBuilder): Child {
  const entries = listings.map((listing) => renderEntry(listing, page));
  return entries.length > 0 && [heading(2, title), block('ul', 'ss-references', entries)];
}

export const bibliographyAggregate = defineAggregate<BibliographyEntry>({
  id: 'bibliography',
  title: 'Bibliography',
  description: 'The works that the articles cite or recommend.',
  journal: true,
  collect: (spec) =>
    getWorkCatalogue(spec).listings.map((listing) => ({
      ...listing,
      document: listing.item.document,
    })),
  render(entries, page) {
    const cited = entries.filter(({ citedIn }) => citedIn.size > 0);
    const others = entries.filter(({ citedIn }) => citedIn.size === 0);
    return toBlockContent(
      renderList('Cited', cited, page),
      renderList('Recommended', others, page),
    );
  },
  bundle: (entries) =>
    entries.map(({ document, work, citedIn }) => ({
      sourceId: document.ref,
      ...toWorkRow(work),
      citedBy: [...citedIn.keys()].map(({ ref }) => ref),
    })),
});
