import type { Position } from '../../../core/position.js';

/** The name of a person, or of an organisation if `given` is missing. */
export interface AuthorName {
  family: string;
  given?: string;
  suffix?: string;
}

/** Something that can be cited, from a `citation` tag or a BibTeX entry. */
export interface Work {
  key: string;
  at: Position;
  title?: string;
  authors: AuthorName[];
  /** Whether the list of authors ends with "and others". */
  etAl?: boolean;
  /** Whether `authors` holds the work's editors. */
  edited?: boolean;
  /** The journal, book or proceedings that contains the work. */
  container?: string;
  volume?: string;
  number?: string;
  pages?: string;
  edition?: string;
  publisher?: string;
  date?: string;
  url?: string;
  doi?: string;
  accessed?: string;
  note?: string;
  /**
   * Set when the BibTeX entry did not parse. The work is not shown, and citing it causes no second
   * error.
   */
  broken?: true;
}

export function formatFullName({ family, given, suffix }: AuthorName): string {
  return [given, family, suffix].filter(Boolean).join(' ');
}

/** A DOI is preferred because it outlives the publisher's URL. */
export function getWorkUrl({ doi, url }: Work): string | undefined {
  return doi ? `https://doi.org/${doi.split('/').map(encodeURIComponent).join('/')}` : url;
}
