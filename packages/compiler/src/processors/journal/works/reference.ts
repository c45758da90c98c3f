import type { Row } from '../../../render/bundle-builder.js';
import { hyperlink, inline, joinChildren } from '../../../render/elements.js';
import { toNodes, type Child } from '../../../render/markdown/children.js';
import { formatLongDate } from '../common/long-date.js';
import { getWorkUrl, type Work } from '../common/work.js';
import type { WorkListing } from './catalogue.js';
import { formatAllAuthors } from './names.js';

/** Returns the HTML id of a work's entry in a list of references. */
export function getWorkReferenceId({ key }: Work): string {
  return `ref-${key.replace(/\s/g, '_')}`;
}

/**
 * Formats "4" as "p. 4" and "4-6" as "pp. 4–6". Other text, such as "ch. 2", is returned unchanged.
 */
export function formatLocator(pages: string | undefined): string | undefined {
  if (!pages || !/^(?:\d+|[ivxlc]+)(?:\s*[-–,]+\s*(?:\d+|[ivxlc]+))*$/i.test(pages)) return pages;
  return `${/[-–,]/.test(pages) ? 'pp.' : 'p.'}\u00a0${pages.replace(/\s*[-–]+\s*/g, '–')}`;
}

function getMissingFullStop(text: string): string {
  return /[.?!。]$/.test(text) ? '' : '.';
}

function toSentence(text: string | false | undefined): Child {
  return text && text + getMissingFullStop(text);
}

function formatIssue({ volume, number }: Work): string | undefined {
  return volume && number ? `${volume}(${number})` : (volume ?? number);
}

function formatEdition({ edition }: Work): string | undefined {
  if (!edition || /\bed/i.test(edition)) return edition;
  return /^\d+$/.test(edition) ? `Edition ${edition}` : `${edition} edition`;
}

/** Renders a work's entry in a list of references: authors, year, title, and where to find it. */
export function renderWorkReference({ work, year }: WorkListing): Child {
  const { container, doi, accessed } = work;
  const title = work.title ?? work.key;
  const address = work.url ?? getWorkUrl(work);
  const titleNode = container ? title : inline('cite', {}, title);
  const editors = work.edited && (work.authors.length > 1 ? 'eds.' : 'ed.');
  const authors = [formatAllAuthors(work), editors].filter(Boolean).join(', ');
  const place = [formatIssue(work), formatLocator(work.pages)].filter(Boolean).join(', ');
  const yearSuffix = year ? ` (${year})` : '';
  const parts: Child[] = [
    authors && toSentence(authors + yearSuffix),
    [
      address ? hyperlink(address, titleNode) : titleNode,
      authors || !yearSuffix ? getMissingFullStop(title) : `${yearSuffix}.`,
    ],
    container
      ? [inline('cite', {}, container), place ? `, ${place}.` : getMissingFullStop(container)]
      : toSentence(place),
    toSentence(formatEdition(work)),
    toSentence(work.publisher),
    toSentence(work.note),
    toSentence(accessed && `Accessed ${formatLongDate(accessed)}`),
    doi && inline('a', { class: 'ss-doi', href: getWorkUrl(work) }, `doi:${doi}`),
  ];
  return joinChildren(
    parts.filter((part) => toNodes(part).length > 0),
    ' ',
  );
}

export function toWorkRow(work: Work): Row {
  const { key, title, date, container, pages, edition, publisher, url, doi, accessed, note } = work;
  const source = { container, issue: formatIssue(work), pages, edition, publisher };
  return { key, title, author: formatAllAuthors(work), date, ...source, url, doi, accessed, note };
}
