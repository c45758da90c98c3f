import type { Root, Text } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { mdxJsxToMarkdown } from 'mdast-util-mdx-jsx';
import { defaultHandlers, toMarkdown, type Handle, type Options } from 'mdast-util-to-markdown';
import { blocks } from './elements.js';
import type { Content } from './tag.js';

/** Words and punctuation that mean nothing to Markdown, MDX or a directive, wherever they stand. */
const PLAIN =
  /^(?!import|export)\p{L}(?:[\p{L}\d,;'"?%/]|[.:)](?= |$)|(?<=\p{L})-| \(?(?=[\p{L}\d"']))*$/u;

/** The library's escaping tries dozens of patterns on each text, and most texts need none. */
const text: Handle = (node: Text, parent, state, info) =>
  node.value.length < 5000 && PLAIN.test(node.value) && !/[@.:&\\]$/.test(info.before)
    ? node.value
    : defaultHandlers.text(node, parent, state, info);

const GFM = gfmToMarkdown({ tablePipeAlign: false });

export const MARKDOWN_STYLE: Options = {
  bullet: '-',
  rule: '-',
  handlers: { text },
  extensions: [GFM],
};

/** The HTML elements that a `.md` file may hold are written as they were, without MDX's escapes. */
const BUNDLE_STYLE: Options = {
  ...MARKDOWN_STYLE,
  handlers: { ...mdxJsxToMarkdown().handlers, text },
  // GFM would write `https\://` and `a\@b.co`, which an agent then copies.
  extensions: GFM.extensions?.filter(
    ({ unsafe }) => !unsafe?.some((each) => each.character === '@'),
  ),
};

/** Prose without tags as Markdown, with lines that were wrapped in the source joined again. */
export function toMarkdownText(nodes: readonly Content[]): string {
  const [first] = nodes;
  if (!first) return '';
  if (nodes.length === 1 && first.type === 'paragraph' && first.children.length === 1) {
    const [only] = first.children;
    if (only?.type === 'text' && PLAIN.test(only.value)) return only.value;
  }
  const root: Root = { type: 'root', children: blocks(nodes) };
  return toMarkdown(root, BUNDLE_STYLE).trim();
}
