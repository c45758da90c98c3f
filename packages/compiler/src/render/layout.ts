// The aggregate pages and the home page share these elements. `overview.css` styles them.
import type { Document } from '../core/document.js';
import type { DocumentTarget } from '../core/edge.js';
import { findTldr } from '../core/outline.js';
import { plainText } from '../core/plain-text.js';
import type { Content } from '../core/tag.js';
import type { ContentBuilder } from './content-builder.js';
import { block, card, inline, line, type ElementAttributes } from './elements.js';
import type { Child } from './markdown/children.js';

export interface Tile {
  title: Child;
  badges?: Child;
  attributes?: ElementAttributes;
  body?: Child;
}

/** Lays out small cards in a grid. */
export function tiles(entries: readonly Tile[]): Content {
  const cards = entries.map(({ body, ...head }) => card({ kind: 'tile', ...head }, body));
  return block('div', 'ss-tiles', cards);
}

/** Lays out cards along a vertical line, each beside its date. */
export function timeline(entries: readonly (Tile & { date?: string | undefined })[]): Content {
  const steps = entries.map(({ date, body, ...head }) =>
    block('div', 'ss-moment', line('div', 'ss-moment-date', date ?? 'No date'), card(head, body)),
  );
  return block('div', 'ss-timeline', steps);
}

/** Shows each count as a large number above the noun that it counts. */
export function stats(
  counts: readonly (readonly [count: number, singular: string, plural?: string])[],
): Content {
  const cells = counts.map(([count, singular, plural = `${singular}s`]) =>
    line('div', 'ss-stat', inline('b', {}, String(count)), ' ', count === 1 ? singular : plural),
  );
  return block('div', 'ss-stats', cells);
}

/** A bar that shows how much of something is done. `text` is its name for a screen reader. */
export function meter(text: string, done: number, total: number, href?: string): Content {
  return line(
    'div',
    'ss-meter',
    inline(href ? 'a' : 'span', { href }, text),
    ' ',
    inline('b', {}, `${done} of ${total}`),
    inline('progress', { value: done, max: total, 'aria-label': text }),
  );
}

/** Renders a document's tldr, or its description if it has no tldr. */
export function renderDocumentLead(document: Document, page: ContentBuilder): Child {
  const tldr = findTldr(document);
  return tldr ? page.within(document).body(tldr) : document.description;
}

export function getLeadText(document: Document): string | undefined {
  return plainText(findTldr(document)?.children ?? []) || document.description;
}

/** Says which document an entry comes from, and links to the entry there. */
export function renderOriginLink(entry: DocumentTarget, page: ContentBuilder): Content {
  return inline('span', 'ss-origin', page.linkTo(entry, entry.document.title));
}

function createAnchorCounts(): Map<string, number> {
  return new Map();
}

/**
 * Adds a numeric suffix to an id that the page already uses. Two documents may declare the same
 * name, but ids on a page must be unique.
 */
export function reserveUniqueAnchor(id: string, page: ContentBuilder): string {
  const taken = page.state.of(createAnchorCounts);
  const count = (taken.get(id) ?? 0) + 1;
  taken.set(id, count);
  return count === 1 ? id : `${id}--${count}`;
}
