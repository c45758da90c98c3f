import type { Root } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { mdxJsxToMarkdown } from 'mdast-util-mdx-jsx';
import { toMarkdown, type Options } from 'mdast-util-to-markdown';
import type { Content } from '../core/tag.js';
import { toBlockContent } from './elements.js';
import { serialisePlainLine } from './plain-markdown.js';

const GFM = gfmToMarkdown({ tablePipeAlign: false });

export const MARKDOWN_STYLE: Options = {
  bullet: '-',
  rule: '-',
  extensions: [GFM],
};

/** The HTML elements that a `.md` file may hold are written as they were, without MDX's escapes. */
const BUNDLE_STYLE: Options = {
  ...MARKDOWN_STYLE,
  handlers: mdxJsxToMarkdown().handlers,
  // GFM would write `https\://` and `a\@b.co`, which an agent then copies.
  extensions: GFM.extensions?.filter(
    ({ unsafe }) => !unsafe?.some((each) => each.character === '@'),
  ),
};

export function serialiseWithLibrary(nodes: readonly Content[], style = BUNDLE_STYLE): string {
  const root: Root = { type: 'root', children: toBlockContent(nodes) };
  return toMarkdown(root, style).replace(/\n$/, '');
}

/** Prose without tags as Markdown, with lines that were wrapped in the source joined again. */
export function toMarkdownText(nodes: readonly Content[]): string {
  const lines = nodes.map((node) =>
    node.type === 'paragraph' ? serialisePlainLine(node.children) : undefined,
  );
  return lines.includes(undefined) ? serialiseWithLibrary(nodes).trim() : lines.join('\n\n');
}
