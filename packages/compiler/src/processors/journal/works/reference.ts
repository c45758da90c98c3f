import type { Row } from '../../../core/bundle-builder.js';
import { hyperlink, inline, joined, nodesOf, type Child } from '../../../core/elements.js';
import { longDate } from '../long-date.js';
import type { Listing } from './catalogue.js';
import { allAuthors } from './names.js';
import { addressOf, type Work } from './work.js';

/** The id of a work's entry in a list. */
export function referenceId({ key }: Work): string {
  return `ref-${key.replace(/\s/g, '_')}`;
}

/** "4" reads as "p. 4" and "4-6" as "pp. 4–6". "ch. 2" stays as it is. */
export function locator(pages: string | undefined): string | undefined {
  if (!pages || !/^(?:\d+|[ivxlc]+)(?:\s*[-–,]+\s*(?:\d+|[ivxlc]+))*$/i.test(pages)) return pages;
  return `${/[-–,]/.test(pages) ? 'pp.' : 'p.'}\u00a0${pages.replace(/\s*[-–]+\s*/g, '–')}`;
}

function stopAfter(text: string): string {
  return /[.?!。]$/.test(text) ? '' : '.';
}

function sentence(text: string | false | undefined): Child {
  return text && text + stopAfter(text);
}

function issueOf({ volume, number }: Work): string | undefined {
  return volume && number ? `${volume}(${number})` : (volume ?? number);
}

function editionOf({ edition }: Work): string | undefined {
  if (!edition || /\bed/i.test(edition)) return edition;
  return /^\d+$/.test(edition) ? `Edition ${edition}` : `${edition} edition`;
}

/** A work's entry in a list of references: authors, year, title, and where to find it. */
export function referenceOf({ work, year }: Listing): Child {
  const { container, doi, accessed } = work;
  const title = work.title ?? work.key;
  const address = work.url ?? addressOf(work);
  const named = container ? title : inline('cite', {}, title);
  const editors = work.edited && (work.authors.length > 1 ? 'eds.' : 'ed.');
  const authors = [allAuthors(work), editors].filter(Boolean).join(', ');
  const place = [issueOf(work), locator(work.pages)].filter(Boolean).join(', ');
  const dated = year ? ` (${year})` : '';
  const parts: Child[] = [
    authors && sentence(authors + dated),
    [
      address ? hyperlink(address, named) : named,
      authors || !dated ? stopAfter(title) : `${dated}.`,
    ],
    container
      ? [inline('cite', {}, container), place ? `, ${place}.` : stopAfter(container)]
      : sentence(place),
    sentence(editionOf(work)),
    sentence(work.publisher),
    sentence(work.note),
    sentence(accessed && `Accessed ${longDate(accessed)}`),
    doi && inline('a', { class: 'ss-doi', href: addressOf(work) }, `doi:${doi}`),
  ];
  return joined(
    parts.filter((part) => nodesOf(part).length > 0),
    ' ',
  );
}

/** A work as a row of a bundle. */
export function workRow(work: Work): Row {
  const { key, title, date, container, pages, edition, publisher, url, doi, accessed, note } = work;
  const source = { container, issue: issueOf(work), pages, edition, publisher };
  return { key, title, author: allAuthors(work), date, ...source, url, doi, accessed, note };
}
