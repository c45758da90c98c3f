/** Joins words as "a", "a or b" or "a, b or c". */
export function formatSeries(words: readonly string[], last: 'and' | 'or'): string {
  return words.length < 2
    ? words.join('')
    : `${words.slice(0, -1).join(', ')} ${last} ${words.at(-1) ?? ''}`;
}

/** Joins up to `most` words and counts the rest, as in "a, b, c and 2 more". */
export function formatFirstFew(words: readonly string[], last: 'and' | 'or', most = 3): string {
  const rest = words.length > most ? [`${words.length - most} more`] : [];
  return formatSeries([...words.slice(0, most), ...rest], last);
}

export function formatCount(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}

export function prependArticle(noun: string): string {
  return `${/^[aeio]/i.test(noun) ? 'an' : 'a'} ${noun}`;
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Turns an id such as "book-shelf" into "Book shelf". */
export function humanise(id: string): string {
  return capitalise(id.replace(/[-_]+/g, ' ').trim());
}

export function toKebabCase(text: string): string {
  return text
    .replace(/(\p{Ll}|\d)(\p{Lu})/gu, '$1-$2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll})/gu, '$1-$2')
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '');
}

/** Turns an index into letters: 0 is "a", 25 is "z" and 26 is "aa". */
export function indexToLetters(index: number): string {
  const last = String.fromCharCode(97 + (index % 26));
  return index < 26 ? last : indexToLetters(Math.floor(index / 26) - 1) + last;
}

/** Puts a text on one line, and cuts it at a word boundary if it is longer than `length`. */
export function truncateLine(text: string, length: number): string {
  const line = text
    .slice(0, length * 4)
    .replace(/\s+/g, ' ')
    .trim();
  if (line.length <= length) return line;
  const space = line.lastIndexOf(' ', length);
  return `${line.slice(0, space > length / 2 ? space : length).replace(/[\ud800-\udbff]$/, '')}…`;
}
