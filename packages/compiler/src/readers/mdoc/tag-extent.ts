// Finds where a tag ends. Markdoc's own search follows an unclosed quote to the end of the file,
// which would lose every tag after it.
import { matchAt } from '../../core/match-at.js';

export interface Span {
  start: number;
  end: number;
}

/**
 * An `unended` tag is a `{%` without a `%}`. It runs to where its author seems to have meant it to
 * end.
 */
export interface TagExtent extends Span {
  kind: 'tag' | 'unended';
}

const IN_TAG = /"(?:[^"\\\n]|\\.)*"|%\}|\{%|"|\n[ \t]*\n/g;
const IN_MALFORMED_TAG = /%\}|\{%|\n[ \t]*\n/g;
const UNENDED = /\{%(?:"[^"\n]*"|[^\n}%{])*(?:% ?\}?|\})?/y;

/** `start` is the offset of a `{%`. */
export function findTagExtent(text: string, start: number): TagExtent {
  let match = matchAt(IN_TAG, text, start + 2);
  while (match && match[0].length > 1 && match[0].startsWith('"')) match = IN_TAG.exec(text);
  if (match?.[0] !== '%}') match = matchAt(IN_MALFORMED_TAG, text, start + 2);
  if (match?.[0] === '%}') return { kind: 'tag', start, end: match.index + 2 };
  return { kind: 'unended', start, end: start + (matchAt(UNENDED, text, start)?.[0].length ?? 2) };
}
