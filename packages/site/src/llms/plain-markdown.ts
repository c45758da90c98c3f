import type { Content } from '@starspec/compiler/core';
import { toBlockContent, toNodes, toPhrasingContent } from '@starspec/compiler/render';
import { parsePage } from '../compiled/parse-page.js';
import { elementToMarkdown, isElement } from './element-markdown.js';

const BLOCK_CONTAINERS = new Set(['blockquote', 'listItem', 'footnoteDefinition']);
const ROW_CONTAINERS = new Set(['list', 'table', 'tableRow']);

/** Converts a generated page's MDX to Markdown without HTML. `rewriteUrl` maps each URL. */
export function toPlainMarkdown(mdx: string, rewriteUrl: (url: string) => string): Content[] {
  const convert = (nodes: readonly Content[]): Content[] =>
    nodes.flatMap((node): Content[] => {
      if (isElement(node)) return toNodes(elementToMarkdown(node, convert, rewriteUrl));
      if (node.type === 'image') return [{ ...node, url: rewriteUrl(node.url) }];
      if (!('children' in node)) return [node];
      const inside = convert(node.children);
      if (node.type === 'paragraph') return toBlockContent(inside);
      const wrapChildren = BLOCK_CONTAINERS.has(node.type) ? toBlockContent : toPhrasingContent;
      const children = ROW_CONTAINERS.has(node.type) ? inside : wrapChildren(inside);
      const link = node.type === 'link' && { url: rewriteUrl(node.url) };
      return [{ ...node, ...link, children } as Content];
    });
  return toBlockContent(convert(parsePage(mdx).children));
}
