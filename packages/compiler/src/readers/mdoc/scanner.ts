// Finds where tags stand. Markdoc's tokenizer cannot: it reads tags in fences, loses those with an
// open quote, and gives one inside a paragraph no position.
import type { Reading } from './reading.js';

export interface Span {
  start: number;
  end: number;
}

/** `unended` runs from a `{%` without a `%}` to where its author seems to have meant it to end. */
export interface Found extends Span {
  kind: 'tag' | 'unended' | 'comment';
}

const INTEREST =
  /^[ \t\u00a0>]*(?:(?:[-+*]|\d+[.)])[ \t]+)?(`{3,}(?!.*`)|~{3,})|`+|<!--|\\[\\`{<]|\{%/gm;
const IN_TAG = /"(?:[^"\\\n]|\\.)*"|%\}|\{%|"|\n[ \t]*\n/g;
const IN_FAULTY_TAG = /%\}|\{%|\n[ \t]*\n/g;
const UNENDED = /\{%(?:"[^"\n]*"|[^\n}%{])*(?:% ?\}?|\})?/y;
const CODE_SPAN_END = /`+|\n[ \t]*(?:\n|\{%)/g;
const CLOSING_TAG_LINE = /^[ \t]*\{%\s*\//gm;

function search(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

function tagAt(text: string, start: number): Found {
  let match = search(IN_TAG, text, start + 2);
  while (match && match[0].length > 1 && match[0].startsWith('"')) match = IN_TAG.exec(text);
  if (match?.[0] !== '%}') match = search(IN_FAULTY_TAG, text, start + 2);
  if (match?.[0] === '%}') return { kind: 'tag', start, end: match.index + 2 };
  return { kind: 'unended', start, end: start + (search(UNENDED, text, start)?.[0].length ?? 2) };
}

function afterCodeSpan(text: string, from: number, ticks: string): number {
  let match = search(CODE_SPAN_END, text, from);
  while (match?.[0].startsWith('`') && match[0] !== ticks) match = CODE_SPAN_END.exec(text);
  return match?.[0] === ticks ? CODE_SPAN_END.lastIndex : from;
}

function afterFence(from: number, marker: string, { text, lines, report }: Reading): number {
  const closing = new RegExp(`\\n[ \\t\\u00a0>]*${marker}+(?=[ \\t]*(?:$|\\{%))`, 'gm');
  if (search(closing, text, from)) return closing.lastIndex;
  // Left open, it would swallow the closing tags, and each would be reported instead of it.
  const tag = search(CLOSING_TAG_LINE, text, from);
  if (!tag) return text.length;
  report({
    code: 'unclosed-fence',
    at: lines.at(from - marker.length),
    message: 'The code fence is never closed.',
    hint: `End it with a line of ${marker}.`,
  });
  return tag.index;
}

/** The tags and comments from `from` on. Fences, code spans and `\{%` are literal text. */
export function scan(reading: Reading, from: number): Found[] {
  const { text } = reading;
  const lastCommentEnd = text.lastIndexOf('-->');
  const found: Found[] = [];
  for (let match, next = from; (match = search(INTEREST, text, next));) {
    const [token, fence] = match;
    next = match.index + token.length;
    if (fence) next = afterFence(next, fence, reading);
    else if (token.startsWith('`')) next = afterCodeSpan(text, next, token);
    else if (token === '{%') {
      const tag = tagAt(text, match.index);
      found.push(tag);
      next = tag.end;
    } else if (token === '<!--' && next <= lastCommentEnd) {
      next = text.indexOf('-->', next) + 3;
      found.push({ kind: 'comment', start: match.index, end: next });
    }
  }
  return found;
}
