import type { Item } from '../../../core/edge.js';
import type { Tag } from '../../../core/tag.js';
import type { ContentBuilder } from '../../../render/content-builder.js';

/**
 * Returns the id of a tag's HTML element. A tag without an anchor gets a generated id, so that
 * lists can still link to it.
 */
export function getTagElementId(tag: Tag<unknown>): string {
  return tag.anchor ?? `${tag.name}--${tag.key}`;
}

/**
 * Returns the URL of an element on the current document's own page, even when the document is
 * rendered on another page.
 */
export function getDocumentAnchorHref(id: string, page: ContentBuilder): string {
  if (page.atHome) return `#${encodeURIComponent(id)}`;
  return page.url(page.spec.slugOf(page.document), id);
}

export function getItemElementHref({ document, tag }: Item<unknown>, page: ContentBuilder): string {
  return getDocumentAnchorHref(getTagElementId(tag), page.within(document));
}
