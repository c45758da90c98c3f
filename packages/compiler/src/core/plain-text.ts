import { isParent } from './ast-walker.js';
import type { Content } from './tag.js';

/** The node types whose children are joined without a space. */
export const PHRASING_PARENTS = new Set([
  'paragraph',
  'heading',
  'tableCell',
  'emphasis',
  'strong',
  'delete',
  'link',
  'mdxJsxTextElement',
]);

function join(nodes: readonly Content[], gap: string): string {
  return nodes.map(getNodeText).join(gap);
}

function getNodeText(node: Content): string {
  if (node.type === 'break') return ' ';
  if (node.type === 'image') return node.alt ?? '';
  if ('value' in node) return node.value;
  if (!isParent(node)) return '';
  if (node.type === 'tag' && node.name === 'footnote') return '';
  if (node.type === 'tag' && node.name === 'link' && node.children.length === 0) {
    return String(node.attributes.ref ?? node.attributes.url ?? '');
  }
  return join(node.children, PHRASING_PARENTS.has(node.type) ? '' : ' ');
}

/** The words of some blocks on one line, for labels, descriptions and search. */
export function plainText(blocks: readonly Content[]): string {
  return join(blocks, ' ')
    .replace(/[ \t\n]+/g, ' ')
    .trim();
}
