import type { ContentBuilder } from '../core/content-builder.js';
import { anchor, badge, code, type Child } from '../core/elements.js';
import type { Tag } from '../core/tag.js';

/** An item's id, with the anchor that its reference lands on. For the first cell of a row. */
export function anchoredId(tag: Tag<unknown>, page: ContentBuilder): Child {
  return [anchor(page.anchorOf(tag)), tag.id && code(tag.id)];
}

export function tagBadges(tags: readonly string[] | undefined): Child {
  return tags?.map((tag) => badge(tag, 'tag'));
}
