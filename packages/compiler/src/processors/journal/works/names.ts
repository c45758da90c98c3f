import { formatSeries } from '../../../core/words.js';
import { formatFullName, type AuthorName, type Work } from '../common/work.js';

/**
 * Free text does not say whether "Clay Studio" is a person, so a name is kept whole unless it is
 * written "Family, Given". Semicolons separate names.
 */
export function parseNames(written: string | undefined): AuthorName[] {
  return (written ?? '').split(';').flatMap((part): AuthorName[] => {
    const name = part.trim();
    const [, family, given] = /^((?:\p{Ll}+ )*[^\s,]+), ([^,]+)$/u.exec(name) ?? [];
    if (family && given && !/^(Inc|Ltd|LLC|Jr|Sr)\b/.test(given)) return [{ family, given }];
    return name ? [{ family: name }] : [];
  });
}

export function formatAllAuthors({ authors, etAl }: Work): string {
  const names = authors.map(formatFullName);
  return etAl ? `${names.join(', ')} et al.` : formatSeries(names, 'and');
}

/**
 * Formats the authors for an in-text citation, which names at most two. A work without authors is
 * named by its title.
 */
export function formatShortAuthors({ authors, etAl, title, key }: Work): string {
  const names = authors.map(({ family }) => family);
  if (names.length === 0) return title ?? key;
  return etAl || names.length > 2 ? `${names[0]} et al.` : formatSeries(names, 'and');
}

export function getPublicationYear({ date }: Work): string | undefined {
  return /\d{4}/.exec(date ?? '')?.[0] ?? date;
}
