// Finds the positions of tags. Markdoc's tokenizer cannot be used for this: it reads tags inside
// fences, loses tags with an unclosed quote, and gives no position to a tag inside a paragraph.
import type { ReadingState } from './reading-state.js';

export interface Span {
  start: number;
  end: number;
}

/**
 * An `unended` tag is a `{%` without a `%}`. It runs to where its author seems to have meant it to
 * end.
 */
export interface ScannedTag extends Span {
  kind: 'tag' | 'unended' | 'comment';
}

const TOKEN_START =
  /^[ \t\u00a0>]*(?:(?:[-+*]|\d+[.)])[ \t]+)?(`{3,}(?!.*`)|~{3,})|`+|<!--|\\[\\`{<]|\{%/gm;
const IN_TAG = /"(?:[^"\\\n]|\\.)*"|%\}|\{%|"|\n[ \t]*\n/g;
const IN_MALFORMED_TAG = /%\}|\{%|\n[ \t]*\n/g;
const UNENDED = /\{%(?:"[^"\n]*"|[^\n}%{])*(?:% ?\}?|\})?/y;
const CODE_SPAN_END = /`+|\n[ \t]*(?:\n|\{%)/g;
const CLOSING_TAG_LINE = /^[ \t]*\{%\s*\//gm;

function search(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

function scanTag(text: string, start: number): ScannedTag {
  let match = search(IN_TAG, text, start + 2);
  while (match && match[0].length > 1 && match[0].startsWith('"')) match = IN_TAG.exec(text);
  if (match?.[0] !== '%}') match = search(IN_MALFORMED_TAG, text, start + 2);
  if (match?.[0] === '%}') return { kind: 'tag', start, end: match.index + 2 };
  return { kind: 'unended', start, end: start + (search(UNENDED, text, start)?.[0].length ?? 2) };
}

function skipCodeSpan(text: string, from: number, ticks: string): number {
  let match = search(CODE_SPAN_END, text, from);
  while (match?.[0].startsWith('`') && match[0] !== ticks) match = CODE_SPAN_END.exec(text);
  return match?.[0] === ticks ? CODE_SPAN_END.lastIndex : from;
}

function skipFence(from: number, marker: string, { text, lines, report }: ReadingState): number {
  const closing = new RegExp(`\\n[ \\t\\u00a0>]*${marker}+(?=[ \\t]*(?:$|\\{%))`, 'gm');
  if (search(closing, text, from)) return closing.lastIndex;
  // An unclosed fence ends at the next closing tag. Otherwise it would swallow the closing tags,
  // and their tags would be reported as unclosed instead of the fence.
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

/**
 * Finds the tags and comments from the offset `from` on. Fences, code spans and `\{%` are literal
 * text.
 */
export function scanTags(reading: ReadingState, from: number): ScannedTag[] {
  const { text } = reading;
  const lastCommentEnd = text.lastIndexOf('-->');
  const found: ScannedTag[] = [];
  for (let match, next = from; (match = search(TOKEN_START, text, next));) {
    const [token, fence] = match;
    next = match.index + token.length;
    if (fence) next = skipFence(next, fence, reading);
    else if (token.startsWith('`')) next = skipCodeSpan(text, next, token);
    else if (token === '{%') {
      const tag = scanTag(text, match.index);
      found.push(tag);
      next = tag.end;
    } else if (token === '<!--' && next <= lastCommentEnd) {
      next = text.indexOf('-->', next) + 3;
      found.push({ kind: 'comment', start: match.index, end: next });
    }
  }
  return found;
}
