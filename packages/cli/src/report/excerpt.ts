import { eastAsianWidth } from 'get-east-asian-width';
import { printable } from './terminal.js';

const MAX_LENGTH = 120;
const LEAD = 60;

export interface Excerpt {
  text: string;
  /** How many terminal cells lie before the column. */
  indent: number;
}

function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    if (/^[\p{M}\p{Cf}]+$/u.test(segment)) continue;
    const emoji = /\ufe0f|\p{RI}/u.test(segment);
    width += emoji ? 2 : eastAsianWidth(segment.codePointAt(0) ?? 0);
  }
  return width;
}

function shown(text: string): string {
  // A cut may fall between the two halves of a character.
  return printable(text.replaceAll('\t', '    ').replace(/\p{Cs}/gu, ''));
}

/** A source line, cut down to the part around a column when it is long. */
export function excerptOf(line: string, column: number): Excerpt {
  const index = Math.min(Math.max(column - 1, 0), line.length);
  const start = Math.max(0, Math.min(index - LEAD, line.length - MAX_LENGTH));
  const end = start + MAX_LENGTH;
  const before = `${start > 0 ? '…' : ''}${shown(line.slice(start, index))}`;
  const after = `${shown(line.slice(index, end))}${end < line.length ? '…' : ''}`;
  return { text: `${before}${after}`.trimEnd(), indent: widthOf(before) };
}
