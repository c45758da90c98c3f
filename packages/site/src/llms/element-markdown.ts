import type { Heading } from 'mdast';
import type { MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx-jsx';
import { plainText, type Content } from '@starspec/compiler/core';
import {
  bullets,
  code,
  heading,
  hyperlink,
  paragraph,
  strong,
  table,
  toBlockContent,
  toPhrasingContent,
  type Child,
} from '@starspec/compiler/render';

type JsxElement = MdxJsxFlowElement | MdxJsxTextElement;
type Convert = (nodes: readonly Content[]) => Content[];

/** These controls and drawings have no useful text. */
const WITHOUT_TEXT = new Set(['svg', 'button', 'select', 'input', 'template', 'iframe']);
/**
 * A rendered wireframe is skipped, because it would read as run-together words and its Pug source
 * follows it.
 */
const WIREFRAME_CLASSES = new Set(['wf-stage', 'wf-viewer__tools']);
const BLOCKS = new Set(['div', 'p', 'figcaption', 'section', 'header', 'footer', 'aside']);

export function isElement(node: { type: string }): node is JsxElement {
  return node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement';
}

function getAttribute(element: JsxElement, name: string): string | undefined {
  const found = element.attributes.find((each) => 'name' in each && each.name === name);
  return found && (typeof found.value === 'string' ? found.value : '');
}

/** Returns the outermost descendants that have one of these names. */
function findElements(parent: Content, ...names: string[]): JsxElement[] {
  if (!('children' in parent)) return [];
  return parent.children.flatMap((child: Content) =>
    isElement(child) && names.includes(child.name ?? '') ? [child] : findElements(child, ...names),
  );
}

/** Converts an HTML element of a generated page to equivalent Markdown. */
export function elementToMarkdown(
  element: JsxElement,
  convert: Convert,
  rewriteUrl: (url: string) => string,
): Child {
  const name = element.name ?? '';
  const classes = getAttribute(element, 'class')?.split(' ') ?? [];
  if (WITHOUT_TEXT.has(name) || getAttribute(element, 'aria-hidden') === 'true') return undefined;
  if (classes.some((each) => WIREFRAME_CLASSES.has(each))) return undefined;
  const convertChildren = (of: JsxElement = element): Content[] => convert(of.children);
  const url = getAttribute(element, 'href') ?? getAttribute(element, 'src');

  if (classes.includes('ss-badge')) return code(plainText(convertChildren()));
  if (classes.includes('ss-card-title')) return strong(convertChildren());
  if (/^h[1-6]$/.test(name)) return heading(Number(name[1]) as Heading['depth'], convertChildren());
  if (name === 'img')
    return { type: 'image', url: rewriteUrl(url ?? ''), alt: getAttribute(element, 'alt') };
  if (url)
    return hyperlink(rewriteUrl(url), element.children.length > 0 ? convertChildren() : name);

  switch (name) {
    case 'br':
      return ' ';
    case 'code':
      return code(plainText(convertChildren()));
    case 'strong':
    case 'b':
      return strong(convertChildren());
    case 'summary':
      return paragraph(strong(convertChildren()));
    case 'blockquote':
      return { type: 'blockquote', children: toBlockContent(convertChildren()) };
    case 'ul':
    case 'ol':
      return bullets(
        findElements(element, 'li').map((item) => convertChildren(item)),
        name === 'ol',
      );
    case 'dl': {
      const items: Child[][] = [];
      for (const part of findElements(element, 'dt', 'dd')) {
        if (part.name === 'dt') items.push([strong(convertChildren(part), ':')]);
        else items.at(-1)?.push(' ', toPhrasingContent(convertChildren(part)));
      }
      return bullets(items);
    }
    case 'table': {
      const [head = [], ...rows] = findElements(element, 'tr').map((row) =>
        findElements(row, 'th', 'td').map((cell) => convertChildren(cell)),
      );
      return table(
        head.map((cell) => plainText(cell)),
        rows,
      );
    }
    default:
      return element.type === 'mdxJsxFlowElement' || BLOCKS.has(name)
        ? toBlockContent(convertChildren())
        : convertChildren();
  }
}
