import { eachTag } from '../core/ast-walker.js';
import type { Document } from '../core/document.js';
import type { Scope } from '../core/scope.js';
import type { Content, Tag } from '../core/tag.js';

/** Whether the readers of a view may see text of this scope. */
export type ScopeTest = (scope: Scope) => boolean;

const DROPPED_WHEN_EMPTY = new Set(['paragraph', 'heading', 'listItem', 'list', 'blockquote']);

/** The outermost tags among hidden nodes that the audience may see after all. */
function rescue(nodes: readonly Content[], isVisible: ScopeTest, inline: boolean): Tag[] {
  return nodes.flatMap((node) => {
    if (node.type === 'tag' && isVisible(node.scope)) {
      return [{ ...node, inline, children: prune(node.children, isVisible) }];
    }
    const found = 'children' in node ? rescue(node.children, isVisible, inline) : [];
    if (node.type === 'tag' && node.anchor) withoutPrefix(found, `${node.anchor}/`);
    return found;
  });
}

/** An anchor must not give away the id of a hidden parent. The tags are copies already. */
function withoutPrefix(tags: readonly Tag[], prefix: string): void {
  eachTag(tags, (tag) => {
    if (tag.anchor?.startsWith(prefix)) tag.anchor = `${tag.name}-${tag.key}`;
  });
}

function isEmptied(node: Content, children: readonly Content[]): boolean {
  if (children.length > 0 || !('children' in node) || node.children.length === 0) return false;
  // A bare holder, such as `api`, would leave only its heading.
  if (node.type === 'tag') return !node.anchor && Object.keys(node.attributes).length === 0;
  return DROPPED_WHEN_EMPTY.has(node.type);
}

function prune(nodes: readonly Content[], isVisible: ScopeTest): Content[] {
  return nodes.flatMap((node): Content[] => {
    if (node.type === 'tag' && !isVisible(node.scope)) {
      return rescue([node], isVisible, node.inline);
    }
    if (!('children' in node)) return [node];
    const children = prune(node.children, isVisible);
    return isEmptied(node, children) ? [] : [{ ...node, children } as Content];
  });
}

/** What an audience may see of a document. Undefined when that is nothing. */
export function documentFor(document: Document, isVisible: ScopeTest): Document | undefined {
  if (!isVisible(document.reach)) return undefined;
  if (!document.scoped) return document;
  const references = document.references.filter(({ scope }) => isVisible(scope));
  const anchors = document.anchors.filter(({ scope }) => isVisible(scope));
  const seen = { ...document, references, anchors };
  if (isVisible(document.scope)) return { ...seen, body: prune(document.body, isVisible) };
  // The front matter shares the root's scope. Only what names and files the document is kept.
  const { description, author, category, date, ...named } = seen;
  return { ...named, tags: [], meta: {}, body: rescue(document.body, isVisible, false) };
}
