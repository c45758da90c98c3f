import { toHtml } from 'hast-util-to-html';
import type { Code, Heading, Nodes } from 'mdast';
import type { MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx-jsx';
import { toHast, type Handler, type Handlers } from 'mdast-util-to-hast';
import { PORTABLE_MARKDOWN, writeMarkdown } from '@starspec/compiler/render';
import { parsePage } from '../compiled/parse-page.js';
import { isElement } from '../llms/element-markdown.js';

type JsxElement = MdxJsxFlowElement | MdxJsxTextElement;

export interface CommonMarkPage {
  markdown: string;
  /** The text of each heading, in order. */
  headings: string[];
}

const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const HTML = { allowDangerousHtml: true, characterReferences: { useNamedReferences: true } };
/**
 * Marks the position of a block that stays Markdown. It is safe because the parser leaves no NUL in
 * a page's text.
 */
const PLACEHOLDER = '\0';
/** A line that starts with a comment is raw HTML to its end, whatever follows. */
const RAW_LINE = '<!-- -->';

const toCharacterReference = (character: string): string => `&#${character.charCodeAt(0)};`;

function renderHtmlTags({ name, attributes }: JsxElement): [opening: string, closing: string] {
  if (!name) return ['', ''];
  const written = attributes.map((each) => {
    if (each.type !== 'mdxJsxAttribute') return '';
    if (typeof each.value !== 'string') return ` ${each.name}`;
    return ` ${each.name}="${each.value.replace(/[&"<>\r\n]/g, toCharacterReference)}"`;
  });
  return [`<${name}${written.join('')}>`, VOID.test(name) ? '' : `</${name}>`];
}

/** Replaces each node below `parent` by those that `change` gives, from the leaves up. */
function rewrite(parent: Nodes, change: (node: Nodes) => Nodes[]): void {
  if (!('children' in parent)) return;
  const children = parent.children.flatMap((child) => {
    rewrite(child, change);
    return change(child);
  });
  Object.assign(parent, { children });
}

/** Follows MDX's rule that a paragraph of nothing but elements gets no `<p>`. */
function unwrapParagraph(node: Nodes): Nodes[] {
  if (node.type !== 'paragraph') return [node];
  const filled = node.children.filter((c) => c.type !== 'text' || /[^\t\r\n ]/.test(c.value));
  return filled.length > 0 && filled.every(isElement) ? filled : [node];
}

function toHtmlNodes(node: Nodes): Nodes[] {
  if (!isElement(node)) return [node];
  const [opening, closing] = renderHtmlTags(node);
  return [{ type: 'html', value: opening }, ...node.children, { type: 'html', value: closing }];
}

function getText(node: Nodes): string {
  if ('children' in node) return node.children.map(getText).join('');
  return 'value' in node ? node.value : '';
}

const renderElement: Handler = (state, node: JsxElement) => {
  const [opening, closing] = renderHtmlTags(node);
  return { type: 'raw', value: opening + toHtml(state.all(node), HTML) + closing };
};

/** Starlight sets the text direction of code in Markdown but not in raw HTML, so it is set here. */
const inlineCode: Handlers['inlineCode'] = (_, node: Nodes) => ({
  type: 'element',
  tagName: 'code',
  properties: { dir: 'auto' },
  children: [{ type: 'text', value: getText(node).replace(/\r?\n|\r/g, ' ') }],
});

/**
 * Converts a generated page's MDX to Markdown that every CommonMark processor reads the same way.
 * Headings and code fences stay Markdown so that they get ids and highlighting. Everything between
 * them becomes one line of HTML.
 */
export function toCommonMark(mdx: string): CommonMarkPage {
  const kept: string[] = [];
  const headings: string[] = [];
  const keepAsMarkdown: Handler = (_, node: Heading | Code) => {
    if (node.type === 'heading') headings.push(getText(node));
    rewrite(node, toHtmlNodes);
    kept.push(`${writeMarkdown([node], PORTABLE_MARKDOWN)}\n`);
    return { type: 'raw', value: PLACEHOLDER };
  };
  const root = parsePage(mdx);
  rewrite(root, unwrapParagraph);
  const handlers: Handlers = {
    mdxJsxFlowElement: renderElement,
    mdxJsxTextElement: renderElement,
    heading: keepAsMarkdown,
    code: keepAsMarkdown,
    inlineCode,
  };
  const blocks = toHtml(toHast(root, { handlers }), HTML)
    .split(PLACEHOLDER)
    .flatMap((html, index) => {
      const line = html.replace(/^\n|\n$/g, '').replace(/[\r\n]/g, toCharacterReference);
      return [line && `${RAW_LINE}${line}\n`, kept[index]];
    });
  return { markdown: blocks.filter(Boolean).join('\n'), headings };
}
