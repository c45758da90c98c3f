import type { TagElement } from './pairing.js';
import type { ReadingState } from './reading-state.js';
import type { Span } from './scanner.js';

/**
 * A `block` tag splits the prose around it. An `inline` tag is part of a sentence. A `nested` tag
 * is a block inside a list item or a quotation.
 */
export type Placement = 'block' | 'inline' | 'nested';

/** Limits how far the text around a tag is searched, which keeps reading time linear. */
const MAX_SEARCH_LENGTH = 2000;
const MARKERS = /(?:^|\n)[ \t]*(?:>[ \t]*|(?:[-+*]|\d+[.)])[ \t]+)+$/;
const LIST_ITEM = /^[ \t]*(?:[-+*]|\d+[.)])[ \t]/;

function getIndent(line: string): number {
  return line.search(/\S|$/);
}

function continuesListItem(lines: readonly string[]): boolean {
  let indent = lines.at(-1)?.length ?? 0;
  for (const line of lines.slice(0, -1).reverse()) {
    if (!line.trim() || getIndent(line) >= indent) continue;
    if (LIST_ITEM.test(line)) return true;
    indent = getIndent(line);
  }
  return false;
}

function isStandalone(element: TagElement, before: string, body: Span, text: string): boolean {
  const after = text.slice(element.end, Math.min(body.end, element.end + MAX_SEARCH_LENGTH));
  const opensLine = /^[ \t]*\n/.test(text.slice(element.mark.end, element.mark.end + 80));
  if (opensLine && element.end > element.mark.end) return true;
  const blankBefore = /(?:^|\n[ \t]*\n)\s*$|(?:^|\n)[ \t]*\{%.*%\}[ \t]*\n\s*$/.test(before);
  return blankBefore && /^\s*$|^[ \t]*\n[ \t]*(?:\n|\{%)/.test(after);
}

/** Determines how a tag is placed in the prose of the body that contains it. */
export function getTagPlacement(element: TagElement, body: Span, reading: ReadingState): Placement {
  const { text, registry } = reading;
  const { name, kind } = element.mark;
  if (kind === 'annotation') return 'inline';
  const processor = registry.tags.get(name);
  // An item belongs to the tag around it, whatever prose it was written in.
  if (processor?.parents && !processor.inline) return 'block';

  const before = text.slice(Math.max(body.start, element.start - MAX_SEARCH_LENGTH), element.start);
  const lines = before.split('\n');
  const lead = lines.at(-1) ?? '';
  if (/^[ \t]*(?:\||#+ )/.test(lead)) return 'inline';
  const marked = MARKERS.test(lead);
  const nested = marked || (!lead.trim() && continuesListItem(lines));
  const fillsLine =
    !lead.trim() && /^[ \t]*(?:\n|$)/.test(text.slice(element.end, element.end + 80));
  if (processor ? processor.inline || (name === 'include' && !fillsLine) : name !== 'table') {
    const alone = (marked || !lead.trim()) && isStandalone(element, before, body, text);
    if (!alone) return 'inline';
  }
  return nested ? 'nested' : 'block';
}

/**
 * Returns where the text before a block ends, leaving out a trailing bullet that would have no
 * item.
 */
export function findProseEnd({ start, end }: Span, text: string): number {
  const from = Math.max(start, end - 40);
  const marker = text[end - 1] === '\n' ? null : MARKERS.exec(text.slice(from, end));
  return marker && (marker[0].startsWith('\n') || text[from - 1] === '\n')
    ? from + marker.index
    : end;
}
