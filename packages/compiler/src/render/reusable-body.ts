import { isParent } from '../core/ast-walker.js';
import type { Document } from '../core/document.js';
import type { Item } from '../core/edge.js';
import { getOutline } from '../core/outline.js';
import type { Content, Tag } from '../core/tag.js';

/** A tag's declaration may use the page or bundle that it is in, and a heading has an id only at home. */
function dependsOnPlace(node: Content): boolean {
  if (node.type === 'tag' || node.type === 'heading') return true;
  return isParent(node) && node.children.some(dependsOnPlace);
}

/**
 * Returns the tag's item if its body comes out the same wherever it is shown. The item is then the
 * subject under which `spec.memo` keeps the result, so the result stays within one audience's view,
 * and the output cache sees its queries at each use.
 */
export function findReusableItem(document: Document, tag: Tag<unknown>): Item | undefined {
  const item = getOutline(document).byKey.get(tag.key);
  return item?.tag === tag && !tag.children.some(dependsOnPlace) ? item : undefined;
}
