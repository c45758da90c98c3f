// Turns any mix of nodes, strings and lists into the blocks or the phrasing that a parent may hold.
import type { BlockContent, Paragraph, PhrasingContent } from 'mdast';
import type { Content } from '../../core/tag.js';

/** Whatever may go inside an element. Empty values are left out, and lists are flattened. */
export type Child = Content | string | false | null | undefined | readonly Child[];

const PHRASING = new Set([
  'text',
  'inlineCode',
  'emphasis',
  'strong',
  'delete',
  'link',
  'image',
  'break',
  'footnoteReference',
  'mdxJsxTextElement',
]);

export function isPhrasing(node: Content): node is PhrasingContent {
  return node.type === 'tag' ? node.inline : PHRASING.has(node.type);
}

function isList(child: Child): child is readonly Child[] {
  return Array.isArray(child);
}

/**
 * Writes the child's nodes into a list, starting at `from`. Returns the index after the last one.
 */
function writeNodes(child: Child, into: Content[], from: number): number {
  if (!child) return from;
  if (!isList(child)) {
    into[from] = typeof child === 'string' ? { type: 'text', value: child } : child;
    return from + 1;
  }
  let end = from;
  for (let index = 0; index < child.length; index++) end = writeNodes(child[index], into, end);
  return end;
}

/**
 * A reusable buffer. Pages consist of millions of short arrays, and a slice of this buffer has no
 * spare capacity, unlike an array grown with `push`.
 */
const scratch: Content[] = [];

export function toNodes(child: Child, into?: Content[]): Content[] {
  if (!into) return scratch.slice(0, writeNodes(child, scratch, 0));
  writeNodes(child, into, into.length);
  return into;
}

/** Converts children to blocks. Each run of phrasing content becomes a paragraph. */
export function toBlockContent(...children: Child[]): BlockContent[] {
  const nodes = toNodes(children);
  if (!nodes.some(isPhrasing)) return nodes as BlockContent[];
  const result: BlockContent[] = [];
  let run: Paragraph | undefined;
  for (const node of nodes) {
    if (!isPhrasing(node)) {
      run = undefined;
      result.push(node as BlockContent);
    } else if (run) run.children.push(node);
    else result.push((run = { type: 'paragraph', children: [node] }));
  }
  return result;
}

function flatten(node: Content): PhrasingContent[] {
  if (node.type === 'code') return [{ type: 'inlineCode', value: node.value }];
  if (node.type === 'mdxJsxFlowElement') {
    return [{ ...node, type: 'mdxJsxTextElement', children: toPhrasingContent(node.children) }];
  }
  return 'children' in node ? toPhrasingContent(node.children) : [];
}

/**
 * Converts children to phrasing content. Blocks are replaced by their text, with a space between
 * them.
 */
export function toPhrasingContent(...children: Child[]): PhrasingContent[] {
  const nodes = toNodes(children);
  if (nodes.every(isPhrasing)) return nodes;
  const result: PhrasingContent[] = [];
  let afterBlock = false;
  for (const node of nodes) {
    const isBlock = !isPhrasing(node);
    if (isBlock && afterBlock) result.push({ type: 'text', value: ' ' });
    if (isBlock) for (const part of flatten(node)) result.push(part);
    else result.push(node);
    afterBlock = isBlock;
  }
  return result;
}
