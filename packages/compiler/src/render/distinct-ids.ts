import { slug } from 'github-slugger';
import { isParent } from '../core/ast-walker.js';
import { plainText } from '../core/plain-text.js';
import type { Content } from '../core/tag.js';
import { line } from './elements.js';

function getElementId(node: Content | undefined): string | undefined {
  if (node?.type !== 'mdxJsxFlowElement' && node?.type !== 'mdxJsxTextElement') return undefined;
  for (const each of node.attributes) {
    if (each.type === 'mdxJsxAttribute' && each.name === 'id' && typeof each.value === 'string')
      return each.value;
  }
  return undefined;
}

function cloneNodes(nodes: readonly Content[]): Content[] {
  return nodes.map((node) =>
    isParent(node) ? ({ ...node, children: cloneNodes(node.children) } as Content) : node,
  );
}

/** Returns the anchor's id if the node is a paragraph that contains only an empty anchor. */
function getAnchorId(node: Content | undefined): string | undefined {
  const [only, other] = node?.type === 'paragraph' ? node.children : [];
  return only && !other && isParent(only) && only.children.length === 0
    ? getElementId(only)
    : undefined;
}

/**
 * Starlight derives an id for each Markdown heading from its text, and that id may clash with an
 * item's. If the clashing anchor is directly above the heading, the anchor is removed. Otherwise
 * the heading becomes HTML, which gets no id.
 */
export function makeIdsDistinct(nodes: Content[], isCopy = false): Content[] {
  const ids = new Set<string>();
  const headings: [heading: Extract<Content, { type: 'heading' }>, siblings: Content[]][] = [];
  const visit = (siblings: Content[]): void => {
    for (const node of siblings) {
      const id = getElementId(node);
      if (id !== undefined) ids.add(id);
      if (node.type === 'heading') headings.push([node, siblings]);
      if (isParent(node)) visit(node.children);
    }
  };
  visit(nodes);
  if (ids.size === 0) return nodes;

  const headingIds = new Set<string>();
  /** The last suffix used for each slug, so that many identical headings take linear time. */
  const counts = new Map<string, number>();
  for (const [heading, siblings] of headings) {
    const base = slug(plainText([heading]));
    let count = counts.get(base) ?? 0;
    let id = count === 0 ? base : `${base}-${count}`;
    while (headingIds.has(id)) id = `${base}-${++count}`;
    counts.set(base, count);
    // Some nodes are shared with the document and must not be mutated, so the work restarts on a
    // copy.
    if (ids.has(id) && !isCopy) return makeIdsDistinct(cloneNodes(nodes), true);
    const index = ids.has(id) ? siblings.indexOf(heading) : -1;
    if (index !== -1 && getAnchorId(siblings[index - 1]) !== id) {
      siblings[index] = line(`h${heading.depth}`, {}, heading.children);
      continue;
    }
    if (index !== -1) siblings.splice(index - 1, 1);
    headingIds.add(id);
  }
  return nodes;
}
