import type { Paragraph } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import type { MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx';
import { defaultHandlers, type Handle, type Options } from 'mdast-util-to-markdown';
import type { Config } from '../../core/config.js';
import { blocks } from '../../core/elements.js';
import { escapedUnit, type JsonObject } from '../../core/json.js';
import { byLibrary, MARKDOWN_STYLE } from '../../core/markdown.js';
import type { OutputFile } from '../../core/output-file.js';
import type { Page } from '../../core/page.js';
import type { Content } from '../../core/tag.js';
import { GENERATED_MARK } from '../../output/recognise.js';
import { withDistinctIds } from './distinct-ids.js';
import { encoded, opening, writeBlocks } from './mdx-blocks.js';
import { mdxSafe } from './mdx-safe.js';

// The library's own handlers indent what an element holds, which changes fences and wastes bytes.
const flowElement: Handle = (node: MdxJsxFlowElement, _, state, info) =>
  node.children.length === 0
    ? `${opening(node)} />`
    : `${opening(node)}>\n\n${state.containerFlow(node, info)}\n\n</${node.name}>`;

const textElement: Handle = (node: MdxJsxTextElement, _, state, info) => {
  if (node.children.length === 0) return `${opening(node)} />`;
  const inner = state.containerPhrasing(node, { ...info, before: '>', after: '<' });
  return `${opening(node)}>${inner}</${node.name}>`;
};

/** GFM writes the box of a task in its own handler for paragraphs. */
const gfmParagraph =
  gfmToMarkdown().extensions?.find(({ handlers }) => handlers?.paragraph)?.handlers?.paragraph ??
  defaultHandlers.paragraph;

/** MDX takes a paragraph that starts with either word for JavaScript. */
const paragraph: Handle = (node: Paragraph, parent, state, info) =>
  gfmParagraph(node, parent, state, info).replace(/^i(?=mport)|^e(?=xport)/, encoded);

const MDX_STYLE: Options = {
  ...MARKDOWN_STYLE,
  // MDX has no `<https://…>`.
  resourceLink: true,
  handlers: {
    paragraph,
    mdxJsxFlowElement: flowElement,
    mdxJsxTextElement: Object.assign(textElement, { peek: () => '<' }),
  },
  unsafe: [
    { character: '{', inConstruct: 'phrasing' },
    { character: '<', inConstruct: 'phrasing' },
    // Starlight reads `:word` and `::` as directives.
    {
      character: ':',
      after: '[^ ]',
      inConstruct: 'phrasing',
      notInConstruct: ['destinationRaw', 'destinationLiteral'],
    },
  ],
};

export function toMdx(content: readonly Content[]): string {
  const library = (nodes: Content[]): string => byLibrary(mdxSafe(nodes), MDX_STYLE);
  return `${writeBlocks(withDistinctIds(blocks(content)), library)}\n`;
}

/** JSON is YAML, once the characters that YAML does not allow in a file are escaped. */
function frontMatterOf(fields: JsonObject): string {
  return Object.entries(fields)
    .map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`)
    .join('')
    .replace(/[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g, escapedUnit);
}

export function pageText({ title, description, frontMatter, content }: Page): string {
  const fields = { title, ...(description ? { description } : {}), starspec: {}, ...frontMatter };
  const mark = `# ${GENERATED_MARK}. Edits are overwritten.`;
  return `---\n${mark}\n${frontMatterOf(fields)}---\n\n${toMdx(content)}`;
}

/** A page as MDX, with the drawings and assets that it shows. */
export function pageFiles(page: Page, { docsDir }: Config): OutputFile[] {
  return [{ path: `${docsDir}/${page.slug}.mdx`, content: pageText(page) }, ...page.files];
}
