// The parser is native code. Where it overflows its stack the process dies, and where it takes
// quadratic time nothing can interrupt it, so such text is refused before it is parsed.
import type { Nodes } from 'mdast';
import { MAX_DEPTH } from '../../core/limits.js';
import { PHRASING_PARENTS } from '../../core/plain-text.js';
import { parseGfm } from './markdown-parser.js';

/** Thrown for prose that passes a limit. */
export class ProseLimitError extends Error {
  constructor(
    readonly offset: number,
    message = `The text nests deeper than the limit of ${MAX_DEPTH} levels.`,
    readonly hint = 'Flatten it.',
  ) {
    super(message);
  }
}

/** Matches a line with too many nested list, quote or footnote markers. */
const DEEP_LINE = new RegExp(
  `^(?:[ \\t]*(?:>|(?:[-+*]|\\d+[.)])[ \\t]|\\[\\^[^\\s\\]]+\\]:)){${MAX_DEPTH + 1}}`,
  'm',
);

/** One character of each thing that may open an emphasis, an image or an address. */
const MARK = /\*(?!\s)|_|(?<!~)~(?!~~)|!(?=\[)|:(?=\/\/)|\.(?<=www\.)/gi;
const MAX_MARKS = 10_000;

function hasTooManyMarks(text: string): boolean {
  return text.length > MAX_MARKS && (text.match(MARK)?.length ?? 0) > MAX_MARKS;
}

function checkMarks(text: string): void {
  // The marks are harmless in code, or spread over many paragraphs or cells. A parse without them
  // finds the same blocks at the same offsets.
  const pending: Nodes[] = [parseGfm(text.replace(MARK, '%'))];
  for (const node of pending) {
    const { start, end } = node.position ?? {};
    if (!PHRASING_PARENTS.has(node.type)) {
      if ('children' in node) for (const child of node.children) pending.push(child);
    } else if (hasTooManyMarks(text.slice(start?.offset, end?.offset))) {
      throw new ProseLimitError(
        start?.offset ?? 0,
        `The paragraph has more than ${MAX_MARKS} emphasis marks, images and addresses.`,
        'Split it with blank lines, or put it in a code fence.',
      );
    }
  }
}

export function checkProseLimits(text: string): void {
  const deep = DEEP_LINE.exec(text);
  if (deep) throw new ProseLimitError(deep.index);
  if (hasTooManyMarks(text)) checkMarks(text);
}
