import { eastAsianWidth } from 'get-east-asian-width';
import { sanitiseForTerminal } from './terminal.js';

const MAX_LENGTH = 120;
const CHARACTERS_BEFORE = 60;

export interface Excerpt {
  text: string;
  /** How many terminal cells lie before the column. */
  indent: number;
}

export function getDisplayWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    if (/^[\p{M}\p{Cf}]+$/u.test(segment)) continue;
    const emoji = /\ufe0f|\p{RI}/u.test(segment);
    width += emoji ? 2 : eastAsianWidth(segment.codePointAt(0) ?? 0);
  }
  return width;
}

function cleanSlice(text: string): string {
  // Slicing may have split a surrogate pair, so lone surrogates are removed.
  return sanitiseForTerminal(text.replaceAll('\t', '    ').replace(/\p{Cs}/gu, ''));
}

/** Returns a source line, cut down to the part around the column if it is long. */
export function getLineExcerpt(line: string, column: number): Excerpt {
  const index = Math.min(Math.max(column - 1, 0), line.length);
  const start = Math.max(0, Math.min(index - CHARACTERS_BEFORE, line.length - MAX_LENGTH));
  const end = start + MAX_LENGTH;
  const before = `${start > 0 ? '…' : ''}${cleanSlice(line.slice(start, index))}`;
  const after = `${cleanSlice(line.slice(index, end))}${end < line.length ? '…' : ''}`;
  return { text: `${before}${after}`.trimEnd(), indent: getDisplayWidth(before) };
}
