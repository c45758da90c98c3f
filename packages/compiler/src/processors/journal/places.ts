import type { ContentBuilder } from '../../core/content-builder.js';
import type { Item } from '../../core/edge.js';
import type { Tag } from '../../core/tag.js';

/** The id of a tag's element. Lists link to a tag even when it has no id of its own. */
export function placeOf(tag: Tag<unknown>): string {
  return tag.anchor ?? `${tag.name}--${tag.key}`;
}

/** The URL of an element on the page of the document that is being rendered. */
export function hrefAtHome(id: string, page: ContentBuilder): string {
  if (page.atHome) return `#${encodeURIComponent(id)}`;
  return page.url(page.spec.slugOf(page.document), id);
}

export function hrefOfItem({ document, tag }: Item<unknown>, page: ContentBuilder): string {
  return hrefAtHome(placeOf(tag), page.within(document));
}
