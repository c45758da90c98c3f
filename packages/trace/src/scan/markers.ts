import { matchAt } from '@starspec/compiler/base';
import { LineIndex } from '@starspec/compiler/core';
import { getLinePrefix, isCommentLine, isQuoted } from '../common/line-context.js';
import type { WrittenMarker } from '../common/written-marker.js';

const OPENING = /(?<![\p{L}\p{N}_@/.-])@spec(?::[ \t]*|[ \t]+|(?=\())\(?["']?/gu;
const WORD = /[\p{L}\p{N}][\p{L}\p{M}\p{N}_.:/#-]*/uy;
/** After a comma, the list may continue on the next line of the comment. */
const SEPARATOR =
  /["']?[ \t]*,[ \t]*(?:\n[ \t]*(?:\/\/+|#+|\*|--|;+)?[ \t]*)?["']?|[ \t]+(?:and[ \t]+)?/y;
const PLACEHOLDER = /\$\{|\{|<\w|%[sd]/y;

/**
 * Other tools use `@spec` too: Elixir for types, and JSDoc for the URL of a standard. A word
 * therefore counts only if it has an `#item` or starts with a document type.
 */
function isReference(word: string, types: ReadonlySet<string>, first: boolean): boolean {
  if (word.includes('://')) return false;
  if (types.has(/^([^/:]+)[/:]./.exec(word)?.[1] ?? '')) return true;
  return first ? /#\p{L}/u.test(word) : /\/.+#\p{L}/u.test(word);
}

/** A marker in backticks inside a comment is only being mentioned, so it does not count. */
function isMention(text: string, offset: number): boolean {
  if (text[offset - 1] !== '`') return false;
  return isCommentLine(getLinePrefix(text, offset));
}

/** Finds the markers in a text with `\n` line endings. `types` are the spec's document types. */
export function findMarkers(text: string, types: ReadonlySet<string>): WrittenMarker[] {
  const markers: WrittenMarker[] = [];
  let lines: LineIndex | undefined;
  for (const opening of text.matchAll(OPENING)) {
    if (isMention(text, opening.index)) continue;
    let offset = opening.index + opening[0].length;
    for (let first = true; ; first = false) {
      const word = matchAt(WORD, text, offset)?.[0] ?? '';
      const reference = word.replace(/[.:/-]{1,9}$/, '');
      if (!isReference(reference, types, first)) break;
      if (matchAt(PLACEHOLDER, text, offset + word.length)?.[0]) break;
      lines ??= new LineIndex(text);
      const [at, { line }] = [lines.at(offset), lines.at(opening.index)];
      markers.push({ text: reference, at, line, quoted: isQuoted(text, opening.index) });
      const separator = matchAt(SEPARATOR, text, offset + reference.length)?.[0];
      if (!separator) break;
      offset += reference.length + separator.length;
    }
  }
  return markers;
}
