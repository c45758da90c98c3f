import { z } from 'zod';
import { createRefSchema } from '../../../core/attributes.js';
import { parseDate } from '../../../core/dates.js';
import { defineTag } from '../../../core/tag-processor.js';
import { getAttributePosition, type Content, type Tag } from '../../../core/tag.js';
import type { ContentBuilder } from '../../../render/content-builder.js';
import { inline } from '../../../render/elements.js';
import { toNodes } from '../../../render/markdown/children.js';
import { getDocumentAnchorHref, getTagElementId } from '../common/anchors.js';
import { validateWebUrl } from '../common/web-url.js';
import type { Work } from '../common/work.js';
import { getWorkCatalogue } from './catalogue.js';
import { parseNames } from './names.js';
import { formatLocator, getWorkReferenceId } from './reference.js';

export const workKey = createRefSchema({ form: 'work' });

/** Old works have dates such as "c. 1556", so any text is accepted. */
function parseLooseDate(written: string | undefined): string | undefined {
  return written && (parseDate(written) ?? written);
}

export const citation = defineTag({
  name: 'citation',
  description:
    'Declares a work that `cite` and `quote` can name. It shows nothing where it stands.',
  diff: { asProse: true },
  attributes: z.object({
    key: z.string().describe('What `cite` and `quote` call it. Across articles the first wins'),
    title: z.string().optional().describe('Its title'),
    author: z.string().optional().describe('A name, or several as `Family, Given; Family, Given`'),
    date: z.string().optional().describe('When it was published'),
    url: z.string().optional().describe('Its web address'),
    publisher: z.string().optional().describe('Who published it'),
    accessed: z.string().optional().describe('When its address was last opened'),
  }),
  inline: true,
  parse(tag, { report }): Work[] {
    const { key, title, author, date, publisher, accessed } = tag.attributes;
    const work: Work = {
      key,
      at: getAttributePosition(tag, 'key'),
      title: title || undefined,
      authors: parseNames(author),
      date: parseLooseDate(date),
      url: validateWebUrl(tag, report),
      publisher,
      accessed: parseLooseDate(accessed),
    };
    return key ? [work] : [];
  },
  prose: (tag, bundle) => bundle.prose(tag.children),
  render: (tag, page) => page.body(tag),
  context: { when: [], search: false },
});

/** Renders a link to the work's entry in the references of the citing document. */
export function renderCiteLink(
  tag: Tag<{ key?: string; page?: string }>,
  page: ContentBuilder,
  label?: string,
): Content | undefined {
  const listing = getWorkCatalogue(page.spec).find(tag.attributes.key, page.document);
  if (!listing) return undefined;
  const attributes = {
    href: getDocumentAnchorHref(getWorkReferenceId(listing.work), page),
    role: 'doc-biblioref',
    'data-preview': page.atHome && 'reference',
  };
  const text = [label ?? listing.label, formatLocator(tag.attributes.page)]
    .filter(Boolean)
    .join(', ');
  return inline('a', attributes, text);
}

export const cite = defineTag({
  name: 'cite',
  description: 'Cites a work by author and year, with a link to its entry in the references.',
  diff: { asProse: true },
  attributes: z.object({
    key: workKey.describe('The key of a `citation` or of a BibTeX entry'),
    page: z.string().optional().describe('A page, a range of pages, or a place such as `ch. 2`'),
  }),
  inline: true,
  prose(tag, bundle) {
    const { key, page } = tag.attributes;
    const place = formatLocator(page)?.replace('\u00a0', ' ');
    const words = bundle.prose(tag.children);
    return toNodes([words, words.length > 0 && ' ', `(@${key}${place ? `, ${place}` : ''})`]);
  },
  render(tag, page) {
    const { key, page: pages } = tag.attributes;
    const label =
      renderCiteLink(tag, page) ?? [key, formatLocator(pages)].filter(Boolean).join(', ');
    const id = page.atHome ? getTagElementId(tag) : undefined;
    const words = page.body(tag);
    return toNodes([
      words,
      words.length > 0 && ' ',
      inline('span', { class: 'ss-cite', id }, '(', label, ')'),
    ]);
  },
  context: { when: [], search: false },
});
