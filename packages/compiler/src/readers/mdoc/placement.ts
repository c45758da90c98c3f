import type { TagElement } from './pairing.js';
import type { ReadingState } from './reading-state.js';
import type { Span } from './tag-extent.js';

/**
 * A `block` tag splits the prose around it. An `inline` tag is part of a sentence. A `nested` tag
 * is a block inside a list item or a quotation.
 */
export type Placement = 'block' | 'inline' | 'nested';

export interface Surroundings {
  /** The body that contains the tag. */
  body: Span;
  /** Whether it is in a heading or a table's cell. */
  isInLine: boolean;
  /** Whether it is in a list or a quotation. */
  isNested: boolean;
}

/** Limits how far the text around a tag is searched, which keeps reading time linear. */
const MAX_SEARCH_LENGTH = 2000;
const ONLY_MARKERS = /^[ \t]*(?:>[ \t]*|(?:[-+*]|\d+[.)])[ \t]+)*$/;

function isStandalone(element: TagElement, before: string, body: Span, text: string): boolean {
  const after = text.slice(element.end, Math.min(body.end, element.end + MAX_SEARCH_LENGTH));
  const opensLine = /^[ \t]*\n/.test(text.slice(element.mark.end, element.mark.end + 80));
  if (opensLine && element.end > element.mark.end) return true;
  const blankBefore = /(?:^|\n[ \t]*\n)\s*$|(?:^|\n)[ \t]*\{%.*%\}[ \t]*\n\s*$/.test(before);
  return blankBefore && /^\s*$|^[ \t]*\n[ \t]*(?:\n|\{%)/.test(after);
}

/** Determines how a tag is placed in the prose of the body that contains it. */
export function getTagPlacement(
  element: TagElement,
  { body, isInLine, isNested }: Surroundings,
  { text, registry }: ReadingState,
): Placement {
  const { name, kind } = element.mark;
  if (kind === 'annotation') return 'inline';
  const processor = registry.tags.get(name);
  // An item belongs to the tag around it, whatever prose it was written in.
  if (processor?.parents && !processor.inline) return 'block';
  if (isInLine) return 'inline';
  const before = text.slice(Math.max(body.start, element.start - MAX_SEARCH_LENGTH), element.start);
  const lead = before.slice(before.lastIndexOf('\n') + 1);
  const startsLine = !lead.trim() || ONLY_MARKERS.test(lead);
  const fillsLine =
    !lead.trim() && /^[ \t]*(?:\n|$)/.test(text.slice(element.end, element.end + 80));
  if (processor ? processor.inline || (name === 'include' && !fillsLine) : name !== 'table') {
    if (!startsLine || !isStandalone(element, before, body, text)) return 'inline';
  }
  return startsLine && isNested ? 'nested' : 'block';
}
