import type { Creator, Entry } from '@retorquere/bibtex-parser';
import { parseDate } from '../../../core/dates.js';
import type { Position } from '../../../core/position.js';
import { isWebUrl } from '../common/web-url.js';
import type { AuthorName, Work } from '../common/work.js';
import { restoreLiterals } from './prepare.js';

/** Matches the HTML tags that the BibTeX parser produces from LaTeX formatting. */
const MARKUP = /<\/?(?:[abip]|br|code|h\d|li|span|su[bp]|[ou]l|blockquote)(?: [^<>]*)?>/g;

const THESES: Record<string, string> = {
  phdthesis: 'PhD thesis',
  mastersthesis: 'Master’s thesis',
};

function toPlainText(value: string | undefined): string | undefined {
  const text = restoreLiterals(value?.replace(MARKUP, '') ?? '');
  return text.replace(/\s+/g, ' ').trim().normalize('NFC') || undefined;
}

/** Exporters add LaTeX escapes even to fields that are not LaTeX, such as URLs and DOIs. */
function unescapeVerbatim(value: string | undefined): string | undefined {
  return toPlainText(value?.replace(/\\url\b|\\(?=[_%&#~$])|[{}]/g, ''));
}

function toAuthorName({ name, prefix, lastName, firstName, suffix }: Creator): AuthorName {
  const family = toPlainText(name ?? [prefix, lastName].filter(Boolean).join(' ')) ?? '';
  return { family, given: toPlainText(firstName), suffix: toPlainText(suffix) };
}

export function convertEntryToWork({ key, type, fields }: Entry, at: Position): Work {
  const field = (...names: string[]): string | undefined =>
    names.map((name) => toPlainText([fields[name] ?? []].flat().join(' and '))).find(Boolean);
  const names = (fields.author ?? fields.editor ?? []).map(toAuthorName);
  const authors = names.filter(({ family, given }) => family && (given || family !== 'others'));
  const published = field('howpublished');
  const eprint = /arxiv/i.test(field('eprinttype', 'archiveprefix') ?? '') && field('eprint');
  const addresses = [
    unescapeVerbatim(fields.url),
    unescapeVerbatim(published),
    eprint ? `https://arxiv.org/abs/${eprint}` : undefined,
  ];
  const month = [field('year'), field('month')].join('-');
  return {
    key: key.normalize('NFC'),
    at,
    title: [field('title'), field('subtitle')].filter(Boolean).join(': ') || undefined,
    authors,
    etAl: authors.length > 0 && authors.length < names.length,
    edited: !fields.author && authors.length > 0,
    container: field('journaltitle', 'journal', 'booktitle'),
    volume: field('volume'),
    number: field('number', 'issue'),
    pages: field('pages'),
    edition: field('edition'),
    publisher:
      field('publisher', 'institution', 'school', 'organization') ??
      (isWebUrl(published) ? undefined : published),
    date: field('date') ?? parseDate(month) ?? field('year'),
    url: addresses.find(isWebUrl),
    doi: unescapeVerbatim(fields.doi)?.replace(/^(?:https?:\/\/(?:dx\.)?doi\.org\/|doi:\s*)/i, ''),
    accessed: field('urldate'),
    note: field('note') ?? (Object.hasOwn(THESES, type) ? THESES[type] : undefined),
  };
}
