import type { Document } from '../core/document.js';
import type { Item } from '../core/edge.js';
import { getOutline } from '../core/outline.js';
import type { Tag } from '../core/tag.js';
import { holdsType } from './rewrite.js';

/** A tag's declaration may use the page or bundle that it is in, and a heading has an id only at home. */
const DEPENDS_ON_PLACE = { tag: true, heading: true };

/**
 * Returns the tag's item if its body comes out the same wherever it is shown. The item is then the
 * subject under which `spec.memo` keeps the result, so the result stays within one audience's view,
 * and the output cache sees its queries at each use.
 */
export function findReusableItem(document: Document, tag: Tag<unknown>): Item | undefined {
  const item = getOutline(document).byKey.get(tag.key);
  return item?.tag === tag && !holdsType(tag.children, DEPENDS_ON_PLACE) ? item : undefined;
}
