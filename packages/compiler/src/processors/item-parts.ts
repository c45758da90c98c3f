import type { ContentBuilder } from '../core/content-builder.js';
import {
  anchor,
  badge,
  code,
  inline,
  joined,
  phrasing,
  stacked,
  type Child,
} from '../core/elements.js';
import type { Tag } from '../core/tag.js';

/** An item's id, with the anchor that its reference lands on. For the first cell of a row. */
export function anchoredId(tag: Tag<unknown>, page: ContentBuilder): Child {
  return [anchor(page.anchorOf(tag)), tag.id && code(tag.id)];
}

/** Links with commas between them, or a line each once any has a reason beside it. */
export function withReasons(entries: readonly (readonly [link: Child, reason: Child])[]): Child {
  const reasons = entries.map(([, reason]) => phrasing(reason));
  const rows = entries.map(([link], index) => {
    const reason = reasons[index] ?? [];
    return [link, reason.length > 0 && [' ', inline('span', 'ss-note', '— ', reason)]];
  });
  return reasons.some((reason) => reason.length > 0) ? stacked(rows) : joined(rows);
}

export function tagBadges(tags: readonly string[] | undefined): Child {
  return tags?.map((tag) => badge(tag, 'tag'));
}
