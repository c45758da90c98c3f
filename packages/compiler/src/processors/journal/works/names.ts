import { series } from '../../../core/words.js';
import { fullName, type Name, type Work } from './work.js';

/**
 * Free text does not say whether "Clay Studio" is a person, so a name is kept whole unless it is
 * written "Family, Given". Semicolons part several names.
 */
export function parseNames(written: string | undefined): Name[] {
  return (written ?? '').split(';').flatMap((part): Name[] => {
    const name = part.trim();
    const [, family, given] = /^((?:\p{Ll}+ )*[^\s,]+), ([^,]+)$/u.exec(name) ?? [];
    if (family && given && !/^(Inc|Ltd|LLC|Jr|Sr)\b/.test(given)) return [{ family, given }];
    return name ? [{ family: name }] : [];
  });
}

export function allAuthors({ authors, etAl }: Work): string {
  const names = authors.map(fullName);
  return etAl ? `${names.join(', ')} et al.` : series(names, 'and');
}

/** How running text names a work: by up to two authors, else by its title. */
export function shortAuthors({ authors, etAl, title, key }: Work): string {
  const names = authors.map(({ family }) => family);
  if (names.length === 0) return title ?? key;
  return etAl || names.length > 2 ? `${names[0]} et al.` : series(names, 'and');
}

export function yearOf({ date }: Work): string | undefined {
  return /\d{4}/.exec(date ?? '')?.[0] ?? date;
}
