import { toHtml } from 'hast-util-to-html';
import type { Code, Heading, Nodes } from 'mdast';
import type { MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx-jsx';
import { toHast, type Handler, type Handlers } from 'mdast-util-to-hast';
import { toMarkdown, type Options } from 'mdast-util-to-markdown';
import { MARKDOWN_STYLE } from '@starspec/compiler/core/markdown.js';
import { isElement } from '../llms/element-markdown.js';
import { parsePage } from '../parse-page.js';

type Element = MdxJsxFlowElement | MdxJsxTextElement;

export interface CommonMarkPage {
  markdown: string;
  /** The text of each heading, in order. */
  headings: string[];
}

const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const HTML = { allowDangerousHtml: true, characterReferences: { useNamedReferences: true } };
/** Stands for a block that stays Markdown. The parser leaves no NUL in a page's text. */
const GAP = '\0';
/** A line that starts with a comment is raw HTML to its end, whatever follows. */
const RAW_LINE = '<!-- -->';

/** Processors read these as directives, heading attributes and mathematics. */
const STYLE: Options = {
  ...MARKDOWN_STYLE,
  unsafe: [':', '{', '$'].map((character) => ({ character, inConstruct: 'phrasing' })),
};

const reference = (character: string): string => `&#${character.charCodeAt(0)};`;

function tagsOf({ name, attributes }: Element): [opening: string, closing: string] {
  if (!name) return ['', ''];
  const written = attributes.map((each) => {
    if (each.type !== 'mdxJsxAttribute') return '';
    if (typeof each.value !== 'string') return ` ${each.name}`;
    return ` ${each.name}="${each.value.replace(/[&"<>\r\n]/g, reference)}"`;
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

/** MDX's rule: a paragraph of nothing but elements gets no `<p>`. */
function unravel(node: Nodes): Nodes[] {
  if (node.type !== 'paragraph') return [node];
  const filled = node.children.filter((c) => c.type !== 'text' || /[^\t\r\n ]/.test(c.value));
  return filled.length > 0 && filled.every(isElement) ? filled : [node];
}

function withHtmlTags(node: Nodes): Nodes[] {
  if (!isElement(node)) return [node];
  const [opening, closing] = tagsOf(node);
  return [{ type: 'html', value: opening }, ...node.children, { type: 'html', value: closing }];
}

function textOf(node: Nodes): string {
  if ('children' in node) return node.children.map(textOf).join('');
  return 'value' in node ? node.value : '';
}

const element: Handler = (state, node: Element) => {
  const [opening, closing] = tagsOf(node);
  return { type: 'raw', value: opening + toHtml(state.all(node), HTML) + closing };
};

/** Starlight sets the direction of code in Markdown, and does not look into raw HTML. */
const inlineCode: Handlers['inlineCode'] = (_, node: Nodes) => ({
  type: 'element',
  tagName: 'code',
  properties: { dir: 'auto' },
  children: [{ type: 'text', value: textOf(node).replace(/\r?\n|\r/g, ' ') }],
});

/**
 * A generated page's MDX as Markdown that every CommonMark processor reads the same way. Headings
 * and code fences stay Markdown, for their ids and highlighting. What lies between is a line of HTML.
 */
export function toCommonMark(mdx: string): CommonMarkPage {
  const kept: string[] = [];
  const headings: string[] = [];
  const keep: Handler = (_, node: Heading | Code) => {
    if (node.type === 'heading') headings.push(textOf(node));
    rewrite(node, withHtmlTags);
    kept.push(toMarkdown(node, STYLE));
    return { type: 'raw', value: GAP };
  };
  const root = parsePage(mdx);
  rewrite(root, unravel);
  const handlers: Handlers = {
    mdxJsxFlowElement: element,
    mdxJsxTextElement: element,
    heading: keep,
    code: keep,
    inlineCode,
  };
  const blocks = toHtml(toHast(root, { handlers }), HTML)
    .split(GAP)
    .flatMap((html, index) => {
      const line = html.replace(/^\n|\n$/g, '').replace(/[\r\n]/g, reference);
      return [line && `${RAW_LINE}${line}\n`, kept[index]];
    });
  return { markdown: blocks.filter(Boolean).join('\n'), headings };
}
