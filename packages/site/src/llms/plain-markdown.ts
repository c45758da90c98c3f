import { blocks, nodesOf, phrasing } from '@starspec/compiler/core/elements.js';
import type { Content } from '@starspec/compiler/core/tag.js';
import { parsePage } from '../parse-page.js';
import { isElement, markdownFor } from './element-markdown.js';

const HOLDS_BLOCKS = new Set(['blockquote', 'listItem', 'footnoteDefinition']);
const HOLDS_ROWS = new Set(['list', 'table', 'tableRow']);

/** A generated page's MDX as Markdown without HTML. `relink` maps each URL. */
export function plainMarkdown(mdx: string, relink: (url: string) => string): Content[] {
  const convert = (nodes: readonly Content[]): Content[] =>
    nodes.flatMap((node): Content[] => {
      if (isElement(node)) return nodesOf(markdownFor(node, convert, relink));
      if (node.type === 'image') return [{ ...node, url: relink(node.url) }];
      if (!('children' in node)) return [node];
      const inside = convert(node.children);
      if (node.type === 'paragraph') return blocks(inside);
      const fit = HOLDS_BLOCKS.has(node.type) ? blocks : phrasing;
      const children = HOLDS_ROWS.has(node.type) ? inside : fit(inside);
      const link = node.type === 'link' && { url: relink(node.url) };
      return [{ ...node, ...link, children } as Content];
    });
  return blocks(convert(parsePage(mdx).children));
}
