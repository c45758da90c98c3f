import type { Heading } from 'mdast';
import type { MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx-jsx';
import {
  blocks,
  bullets,
  code,
  heading,
  hyperlink,
  paragraph,
  phrasing,
  strong,
  table,
  type Child,
} from '@starspec/compiler/core/elements.js';
import { plainText } from '@starspec/compiler/core/plain-text.js';
import type { Content } from '@starspec/compiler/core/tag.js';

type Element = MdxJsxFlowElement | MdxJsxTextElement;
type Convert = (nodes: readonly Content[]) => Content[];

/** Controls and drawings, which say nothing as text. */
const WITHOUT_TEXT = new Set(['svg', 'button', 'select', 'input', 'template', 'iframe']);
/** A drawn screen would read as run-together words, and its Pug source follows it. */
const DRAWN = new Set(['wf-stage', 'wf-viewer__tools']);
const BLOCKS = new Set(['div', 'p', 'figcaption', 'section', 'header', 'footer', 'aside']);

export function isElement(node: { type: string }): node is Element {
  return node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement';
}

function attribute(element: Element, name: string): string | undefined {
  const found = element.attributes.find((each) => 'name' in each && each.name === name);
  return found && (typeof found.value === 'string' ? found.value : '');
}

/** The nearest elements inside it that have one of these names. */
function find(parent: Content, ...names: string[]): Element[] {
  if (!('children' in parent)) return [];
  return parent.children.flatMap((child: Content) =>
    isElement(child) && names.includes(child.name ?? '') ? [child] : find(child, ...names),
  );
}

/** The Markdown that says what an HTML element of a generated page says. */
export function markdownFor(
  element: Element,
  convert: Convert,
  relink: (url: string) => string,
): Child {
  const name = element.name ?? '';
  const classes = attribute(element, 'class')?.split(' ') ?? [];
  if (WITHOUT_TEXT.has(name) || attribute(element, 'aria-hidden') === 'true') return undefined;
  if (classes.some((each) => DRAWN.has(each))) return undefined;
  const inside = (of: Element = element): Content[] => convert(of.children);
  const url = attribute(element, 'href') ?? attribute(element, 'src');

  if (classes.includes('ss-badge')) return code(plainText(inside()));
  if (classes.includes('ss-card-title')) return strong(inside());
  if (/^h[1-6]$/.test(name)) return heading(Number(name[1]) as Heading['depth'], inside());
  if (name === 'img')
    return { type: 'image', url: relink(url ?? ''), alt: attribute(element, 'alt') };
  if (url) return hyperlink(relink(url), element.children.length > 0 ? inside() : name);

  switch (name) {
    case 'br':
      return ' ';
    case 'code':
      return code(plainText(inside()));
    case 'strong':
    case 'b':
      return strong(inside());
    case 'summary':
      return paragraph(strong(inside()));
    case 'blockquote':
      return { type: 'blockquote', children: blocks(inside()) };
    case 'ul':
    case 'ol':
      return bullets(
        find(element, 'li').map((item) => inside(item)),
        name === 'ol',
      );
    case 'dl': {
      const items: Child[][] = [];
      for (const part of find(element, 'dt', 'dd')) {
        if (part.name === 'dt') items.push([strong(inside(part), ':')]);
        else items.at(-1)?.push(' ', phrasing(inside(part)));
      }
      return bullets(items);
    }
    case 'table': {
      const [head = [], ...rows] = find(element, 'tr').map((row) =>
        find(row, 'th', 'td').map((cell) => inside(cell)),
      );
      return table(
        head.map((cell) => plainText(cell)),
        rows,
      );
    }
    default:
      return element.type === 'mdxJsxFlowElement' || BLOCKS.has(name) ? blocks(inside()) : inside();
  }
}
