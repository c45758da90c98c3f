import type { Paragraph } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import type { MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx';
import { defaultHandlers, type Handle, type Options } from 'mdast-util-to-markdown';
import type { Config } from '../core/config.js';
import { escapeCodeUnit, type JsonObject } from '../core/json.js';
import { GENERATED_MARK, type OutputFile } from '../core/output-file.js';
import type { Content } from '../core/tag.js';
import { makeIdsDistinct } from './distinct-ids.js';
import { toBlockContent } from './elements.js';
import { MARKDOWN_STYLE, serialiseWithLibrary } from './markdown.js';
import { encodeMdxCharacter, formatOpeningTag, writeBlocks } from './mdx-blocks.js';
import { makeMdxSafe } from './mdx-safe.js';
import type { Page } from './page.js';

// The library's own handlers indent an element's content, which alters code fences and wastes
// bytes.
const writeFlowElement: Handle = (node: MdxJsxFlowElement, _, state, info) =>
  node.children.length === 0
    ? `${formatOpeningTag(node)} />`
    : `${formatOpeningTag(node)}>\n\n${state.containerFlow(node, info)}\n\n</${node.name}>`;

const writeTextElement: Handle = (node: MdxJsxTextElement, _, state, info) => {
  if (node.children.length === 0) return `${formatOpeningTag(node)} />`;
  const inner = state.containerPhrasing(node, { ...info, before: '>', after: '<' });
  return `${formatOpeningTag(node)}>${inner}</${node.name}>`;
};

/**
 * GFM writes a task's checkbox in its own paragraph handler, so that handler is used if it exists.
 */
const writeGfmParagraph =
  gfmToMarkdown().extensions?.find(({ handlers }) => handlers?.paragraph)?.handlers?.paragraph ??
  defaultHandlers.paragraph;

/**
 * MDX parses a paragraph that starts with `import` or `export` as JavaScript, so the first letter
 * is encoded.
 */
const paragraph: Handle = (node: Paragraph, parent, state, info) =>
  writeGfmParagraph(node, parent, state, info).replace(
    /^i(?=mport)|^e(?=xport)/,
    encodeMdxCharacter,
  );

const MDX_STYLE: Options = {
  ...MARKDOWN_STYLE,
  // MDX does not support autolinks such as `<https://…>`.
  resourceLink: true,
  handlers: {
    paragraph,
    mdxJsxFlowElement: writeFlowElement,
    mdxJsxTextElement: Object.assign(writeTextElement, { peek: () => '<' }),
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
  const writeWithLibrary = (nodes: Content[]): string =>
    serialiseWithLibrary(makeMdxSafe(nodes), MDX_STYLE);
  return `${writeBlocks(makeIdsDistinct(toBlockContent(content)), writeWithLibrary)}\n`;
}

/** JSON is YAML, once the characters that YAML does not allow in a file are escaped. */
function formatFrontMatter(fields: JsonObject): string {
  return Object.entries(fields)
    .map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`)
    .join('')
    .replace(/[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g, escapeCodeUnit);
}

export function serialisePage({ title, description, frontMatter, content }: Page): string {
  const fields = { title, ...(description ? { description } : {}), starspec: {}, ...frontMatter };
  const mark = `# ${GENERATED_MARK}. Edits are overwritten.`;
  return `---\n${mark}\n${formatFrontMatter(fields)}---\n\n${toMdx(content)}`;
}

/** Returns a page's MDX file, together with the drawings and assets that it shows. */
export function toPageFiles(page: Page, { docsDir }: Config): OutputFile[] {
  return [{ path: `${docsDir}/${page.slug}.mdx`, content: serialisePage(page) }, ...page.files];
}
