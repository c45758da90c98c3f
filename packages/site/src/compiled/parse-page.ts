import type { Root } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { mdxJsxFromMarkdown } from 'mdast-util-mdx-jsx';
import { gfm } from 'micromark-extension-gfm';
import { mdxJsx } from 'micromark-extension-mdx-jsx';

/** The Markdown constructs that MDX disables. */
const MDX_RULES = { disable: { null: ['autolink', 'codeIndented', 'htmlFlow', 'htmlText'] } };

/** Reads the body of a generated page, which has no imports or expressions to parse. */
export function parsePage(mdx: string): Root {
  return fromMarkdown(mdx, {
    extensions: [gfm(), mdxJsx(), MDX_RULES],
    mdastExtensions: [gfmFromMarkdown(), mdxJsxFromMarkdown()],
  });
}
