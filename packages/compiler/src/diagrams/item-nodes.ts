import type { ContentBuilder } from '../core/content-builder.js';
import { canonical } from '../core/domains.js';
import type { Item, Link, Target } from '../core/edge.js';
import { outlineOf } from '../core/outline.js';
import type { Spec } from '../core/spec.js';
import type { GraphNode } from './graph-model.js';

/** Each kind of item looks the same in every diagram. */
const LOOKS: Record<string, Pick<GraphNode, 'shape' | 'tone'>> = {
  action: { tone: 'primary' },
  event: { shape: 'pill', tone: 'accent' },
  error: { shape: 'pill', tone: 'danger' },
  policy: { shape: 'decision', tone: 'warning' },
};

/** The item that a reference reaches. For an API name, that is its domain's declaration. */
export function itemOf(target: Target | undefined, spec: Spec): Item | undefined {
  const item =
    target?.document && target.tag && outlineOf(target.document).byKey.get(target.tag.key);
  return item && canonical(item, spec);
}

export function itemNode(item: Item, page: ContentBuilder): GraphNode {
  const { name, id, key } = item.tag;
  // A policy need not have an id.
  const words = id ? { label: id, caption: name } : { label: name };
  return { id: `${item.document.ref} ${key}`, ...words, ...LOOKS[name], href: page.href(item) };
}

/** The node for a reference. Without a target it has only the author's text. */
export function linkNode({ text, target }: Link, kind: string, page: ContentBuilder): GraphNode {
  const item = itemOf(target, page.spec);
  if (item) return itemNode(item, page);
  return { id: `${kind} ${text}`, label: text, caption: kind, ...LOOKS[kind], dashed: true };
}
