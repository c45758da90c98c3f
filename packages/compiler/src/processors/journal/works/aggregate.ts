import { defineAggregate } from '../../../core/aggregate-processor.js';
import type { ContentBuilder } from '../../../core/content-builder.js';
import type { Document } from '../../../core/document.js';
import {
  block,
  blocks,
  heading,
  hyperlink,
  inline,
  joined,
  line,
  type Child,
} from '../../../core/elements.js';
import { hrefOfItem } from '../places.js';
import { catalogueOf, type Listing } from './catalogue.js';
import { referenceId, referenceOf, workRow } from './reference.js';

type Entry = Listing & { document: Document };

function entry(listing: Listing, page: ContentBuilder): Child {
  const { citedIn, declaredIn, work } = listing;
  const cited = [...citedIn].map(([{ title }, item]) => hyperlink(hrefOfItem(item, page), title));
  const places = cited.length > 0 ? cited : [...declaredIn].map((each) => page.linkTo(each));
  const verb = cited.length > 0 ? 'Cited in ' : 'Recommended in ';
  const origin = inline('span', 'ss-origin', verb, joined(places, ' · '));
  return line('li', { id: referenceId(work) }, referenceOf(listing), ' ', origin);
}

function list(title: string, listings: readonly Listing[], page: ContentBuilder): Child {
  const entries = listings.map((listing) => entry(listing, page));
  return entries.length > 0 && [heading(2, title), block('ul', 'ss-references', entries)];
}

export const bibliographyAggregate = defineAggregate<Entry>({
  id: 'bibliography',
  title: 'Bibliography',
  description: 'The works that the articles cite or recommend.',
  journal: true,
  collect: (spec) =>
    catalogueOf(spec).listings.map((listing) => ({ ...listing, document: listing.item.document })),
  render(entries, page) {
    const cited = entries.filter(({ citedIn }) => citedIn.size > 0);
    const others = entries.filter(({ citedIn }) => citedIn.size === 0);
    return blocks(list('Cited', cited, page), list('Recommended', others, page));
  },
  bundle: (entries) =>
    entries.map(({ document, work, citedIn }) => ({
      sourceId: document.ref,
      ...workRow(work),
      citedBy: [...citedIn.keys()].map(({ ref }) => ref),
    })),
});
