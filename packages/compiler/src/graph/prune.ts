import { forEachTag } from '../core/ast-walker.js';
import type { Document } from '../core/document.js';
import type { Scope } from '../core/scope.js';
import type { Content, Tag } from '../core/tag.js';

/** Whether the readers of a view may see text of this scope. */
export type ScopeTest = (scope: Scope) => boolean;

const DROPPED_WHEN_EMPTY = new Set(['paragraph', 'heading', 'listItem', 'list', 'blockquote']);

/** Returns the outermost tags inside hidden nodes that are visible to the audience. */
function extractVisibleTags(
  nodes: readonly Content[],
  isVisible: ScopeTest,
  inline: boolean,
): Tag[] {
  return nodes.flatMap((node) => {
    if (node.type === 'tag' && isVisible(node.scope)) {
      return [{ ...node, inline, children: prune(node.children, isVisible) }];
    }
    const found = 'children' in node ? extractVisibleTags(node.children, isVisible, inline) : [];
    if (node.type === 'tag' && node.anchor) replacePrefixedAnchors(found, `${node.anchor}/`);
    return found;
  });
}

/**
 * Replaces the anchors that would reveal the id of a hidden parent. The tags are already copies, so
 * they can be mutated.
 */
function replacePrefixedAnchors(tags: readonly Tag[], prefix: string): void {
  forEachTag(tags, (tag) => {
    if (tag.anchor?.startsWith(prefix)) tag.anchor = `${tag.name}-${tag.key}`;
  });
}

function isEmptied(node: Content, children: readonly Content[]): boolean {
  if (children.length > 0 || !('children' in node) || node.children.length === 0) return false;
  // A container tag without an anchor or attributes, such as `api`, would render as an empty
  // heading.
  if (node.type === 'tag') return !node.anchor && Object.keys(node.attributes).length === 0;
  return DROPPED_WHEN_EMPTY.has(node.type);
}

function prune(nodes: readonly Content[], isVisible: ScopeTest): Content[] {
  return nodes.flatMap((node): Content[] => {
    if (node.type === 'tag' && !isVisible(node.scope)) {
      return extractVisibleTags([node], isVisible, node.inline);
    }
    if (!('children' in node)) return [node];
    const children = prune(node.children, isVisible);
    return isEmptied(node, children) ? [] : [{ ...node, children } as Content];
  });
}

/** Returns the part of a document that an audience may see, or undefined if it may see nothing. */
export function pruneDocument(document: Document, isVisible: ScopeTest): Document | undefined {
  if (!isVisible(document.reach)) return undefined;
  if (!document.scoped) return document;
  const references = document.references.filter(({ scope }) => isVisible(scope));
  const anchors = document.anchors.filter(({ scope }) => isVisible(scope));
  const seen = { ...document, references, anchors };
  if (isVisible(document.scope)) return { ...seen, body: prune(document.body, isVisible) };
  // The front matter is hidden along with the root tag. Only the fields that identify and classify
  // the document are kept.
  const { description, author, category, date, ...named } = seen;
  return {
    ...named,
    tags: [],
    meta: {},
    body: extractVisibleTags(document.body, isVisible, false),
  };
}
