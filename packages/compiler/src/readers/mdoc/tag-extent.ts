// Finds where a tag ends. Markdoc's own search follows an unclosed quote to the end of the file,
// which would lose every tag after it.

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

function search(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

/** `start` is the offset of a `{%`. */
export function findTagExtent(text: string, start: number): TagExtent {
  let match = search(IN_TAG, text, start + 2);
  while (match && match[0].length > 1 && match[0].startsWith('"')) match = IN_TAG.exec(text);
  if (match?.[0] !== '%}') match = search(IN_MALFORMED_TAG, text, start + 2);
  if (match?.[0] === '%}') return { kind: 'tag', start, end: match.index + 2 };
  return { kind: 'unended', start, end: start + (search(UNENDED, text, start)?.[0].length ?? 2) };
}
