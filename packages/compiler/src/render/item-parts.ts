import type { Edge } from '../core/edge.js';
import type { Tag } from '../core/tag.js';
import type { ContentBuilder } from './content-builder.js';
import { anchor, badge, code, inline, joinChildren, joinWithBreaks } from './elements.js';
import { toPhrasingContent, type Child } from './markdown/children.js';

/**
 * Renders an item's id with the anchor that references to the item link to. It is meant for the
 * first cell of a row.
 */
export function renderAnchoredId(tag: Tag<unknown>, page: ContentBuilder): Child {
  return [anchor(page.anchorOf(tag)), tag.id && code(tag.id)];
}

/** Renders the links separated by commas, or one on each line if any of them has a reason. */
export function renderLinksWithReasons(
  entries: readonly (readonly [link: Child, reason: Child])[],
): Child {
  const reasons = entries.map(([, reason]) => toPhrasingContent(reason));
  const rows = entries.map(([link], index) => {
    const reason = reasons[index] ?? [];
    return [link, reason.length > 0 && [' ', inline('span', 'ss-note', '— ', reason)]];
  });
  return reasons.some((reason) => reason.length > 0) ? joinWithBreaks(rows) : joinChildren(rows);
}

/** Links to each item that makes one of the edges of this kind. */
export function renderReferringItems(
  edges: readonly Edge[],
  kind: string,
  page: ContentBuilder,
): Child {
  const sources = new Set(edges.filter((edge) => edge.kind === kind).map(({ from }) => from));
  return joinChildren([...sources].map((source) => page.linkTo(source)));
}

export function renderTagBadges(tags: readonly string[] | undefined): Child {
  return tags?.map((tag) => badge(tag, 'tag'));
}

/** Renders a declaration's description, in which backticks are the only markup. */
export function renderCodeSpans(text: string | undefined): Child {
  return text?.split('`').map((part, index) => (index % 2 === 1 ? code(part) : part));
}
