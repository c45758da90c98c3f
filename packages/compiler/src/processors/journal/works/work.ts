import type { Position } from '../../../core/position.js';

/** A person, or without `given`, an organisation. */
export interface Name {
  family: string;
  given?: string;
  suffix?: string;
}

/** Something that can be cited, from a `citation` tag or a BibTeX entry. */
export interface Work {
  key: string;
  at: Position;
  title?: string;
  authors: Name[];
  /** The list of authors ends with "and others". */
  etAl?: boolean;
  /** The names are those of its editors. */
  edited?: boolean;
  /** The journal, book or proceedings that it is a part of. */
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
  /** Its entry was reported and is not shown. Citing it is not a second mistake. */
  broken?: true;
}

export function fullName({ family, given, suffix }: Name): string {
  return [given, family, suffix].filter(Boolean).join(' ');
}

/** A DOI outlives the publisher's address, so it comes first. */
export function addressOf({ doi, url }: Work): string | undefined {
  return doi ? `https://doi.org/${doi.split('/').map(encodeURIComponent).join('/')}` : url;
}
