import type { DisplayLink, Item, Target } from '../../core/edge.js';
import { getOutline } from '../../core/outline.js';
import type { Spec } from '../../core/spec.js';
import type { GraphNode } from '../../diagrams/model/graph-model.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { getCanonicalItem } from './membership.js';

/** Each kind of item looks the same in every diagram. */
const NODE_STYLES: Record<string, Pick<GraphNode, 'shape' | 'tone'>> = {
  action: { tone: 'primary' },
  event: { shape: 'pill', tone: 'accent' },
  error: { shape: 'pill', tone: 'danger' },
  policy: { shape: 'decision', tone: 'warning' },
};

/**
 * Returns the item that a reference points to. For an API name, that is the declaration in its
 * domain.
 */
export function resolveTargetItem(target: Target | undefined, spec: Spec): Item | undefined {
  const item =
    target?.document && target.tag && getOutline(target.document).byKey.get(target.tag.key);
  return item && getCanonicalItem(item, spec);
}

export function createItemNode(item: Item, page: ContentBuilder): GraphNode {
  const { name, id, key } = item.tag;
  // A policy need not have an id.
  const labels = id ? { label: id, caption: name } : { label: name };
  return {
    id: `${item.document.ref} ${key}`,
    ...labels,
    ...NODE_STYLES[name],
    href: page.href(item),
  };
}

/**
 * Creates the node for a reference. An unresolved reference gets a dashed node with the author's
 * text.
 */
export function createLinkNode(
  { text, target }: DisplayLink,
  kind: string,
  page: ContentBuilder,
): GraphNode {
  const item = resolveTargetItem(target, page.spec);
  if (item) return createItemNode(item, page);
  return { id: `${kind} ${text}`, label: text, caption: kind, ...NODE_STYLES[kind], dashed: true };
}
