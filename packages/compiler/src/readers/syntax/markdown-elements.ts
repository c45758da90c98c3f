// The HTML elements and attributes that Markdown may use.
import type { Heading } from 'mdast';
import type { Content } from '../../core/tag.js';
import { block, heading, hyperlink, inline, line, paragraph } from '../../render/elements.js';
import { toBlockContent } from '../../render/markdown/children.js';

const toWordSet = (text: string): Set<string> => new Set(text.split(' '));

const INLINE = toWordSet(
  'a abbr b br cite code del em i img ins kbd mark q s samp small span strong sub sup u var',
);
/** Blocks that usually hold one line of text. */
const LINE_ELEMENTS = toWordSet('caption dd dt figcaption li summary td th');
const CONTAINERS = toWordSet(
  'blockquote details div dl figure hr ol p table tbody tfoot thead tr ul',
);
const HEADING = /^h([1-6])$/;

const ATTRIBUTES: Record<string, RegExp> = {
  align: /^(left|center|right)$/,
  colspan: /^\d{1,3}$/,
  rowspan: /^\d{1,3}$/,
  start: /^\d{1,9}$/,
  title: /./,
};

export function isBlockElement(name: string): boolean {
  return LINE_ELEMENTS.has(name) || CONTAINERS.has(name) || HEADING.test(name);
}

export function isAllowedElement(name: string): boolean {
  return INLINE.has(name) || isBlockElement(name);
}

export function isVoid(name: string): boolean {
  return name === 'br' || name === 'hr' || name === 'img';
}

/** Links, images and headings become Markdown's own nodes, so that they are checked like those. */
export function convertHtmlElement(
  name: string,
  written: Record<string, string>,
  children: Content[],
): Content {
  if (name === 'a' && written.href) return hyperlink(written.href, children);
  if (name === 'img') return { type: 'image', url: written.src ?? '', alt: written.alt ?? '' };
  if (name === 'hr') return { type: 'thematicBreak' };
  if (name === 'p') return paragraph(children);
  const depth = HEADING.exec(name)?.[1];
  if (depth) return heading(Number(depth) as Heading['depth'], children);

  const safe = Object.entries(ATTRIBUTES).filter(([key, form]) => form.test(written[key] ?? ''));
  const attributes = {
    ...Object.fromEntries(safe.map(([key]) => [key, written[key]])),
    open: name === 'details' && 'open' in written,
  };
  if (INLINE.has(name)) return inline(name === 'a' ? 'span' : name, attributes, children);
  const content = toBlockContent(children).filter(
    (node) =>
      node.type !== 'paragraph' ||
      node.children.some((child) => child.type !== 'text' || child.value.trim()),
  );
  const isLine = LINE_ELEMENTS.has(name) && content.length < 2 && content[0]?.type === 'paragraph';
  return isLine ? line(name, attributes, content) : block(name, attributes, content);
}
