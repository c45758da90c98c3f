import type { List, Table } from 'mdast';
import type { MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx';
import { plainLine, plainPhrasing } from '../../core/plain-markdown.js';
import type { Content } from '../../core/tag.js';

const UNSAFE_IN_VALUE = /[&"|<>{}\\\n\r\t]/;

export function encoded(character: string): string {
  return `&#${character.charCodeAt(0)};`;
}

/** An element's opening tag, less its `>`. */
export function opening({ name, attributes }: MdxJsxFlowElement | MdxJsxTextElement): string {
  let text = `<${name}`;
  for (const attribute of attributes) {
    // Expressions would be run, so only plain values are ever written.
    if (attribute.type !== 'mdxJsxAttribute') continue;
    const { name: key, value } = attribute;
    if (typeof value !== 'string') text += ` ${key}`;
    else if (!UNSAFE_IN_VALUE.test(value)) text += ` ${key}="${value}"`;
    else text += ` ${key}="${value.replace(new RegExp(UNSAFE_IN_VALUE, 'g'), encoded)}"`;
  }
  return text;
}

function plainParagraph(node: Content | undefined): string | undefined {
  const text = node?.type === 'paragraph' ? plainLine(node.children, opening) : undefined;
  return text === undefined || /^(?:import|export)/.test(text) ? undefined : text;
}

function plainList({ ordered, spread, children }: List): string | undefined {
  if (ordered || spread !== false || children.length === 0) return undefined;
  const items = children.map(({ checked, children: [only, other] }) =>
    other || typeof checked === 'boolean' ? undefined : plainParagraph(only),
  );
  return items.includes(undefined) ? undefined : `- ${items.join('\n- ')}`;
}

function plainTable({ align, children }: Table): string | undefined {
  const rows = children.map((row) =>
    row.children.map((cell) => plainPhrasing(cell.children, opening)),
  );
  const [head = []] = rows;
  const isPlain = (row: (string | undefined)[]): boolean =>
    row.length === head.length && row.every((cell) => cell !== undefined && cell === cell.trim());
  if (align?.some(Boolean) || head.length === 0 || !rows.every(isPlain)) return undefined;
  return [head, head.map(() => '-'), ...rows.slice(1)]
    .map((row) => `|${row.map((cell) => (cell ? ` ${cell} |` : ' |')).join('')}`)
    .join('\n');
}

/** Writes the blocks that need no escape itself, and hands each run of the others to `library`. */
export function writeBlocks(
  nodes: readonly Content[],
  library: (nodes: Content[]) => string,
): string {
  const plain = (node: Content, index: number): string | undefined => {
    if (node.type === 'table') return plainTable(node);
    if (node.type === 'list') {
      // Lists that meet need different bullets to stay apart.
      const meets = nodes[index - 1]?.type === 'list' || nodes[index + 1]?.type === 'list';
      return meets ? undefined : plainList(node);
    }
    if (node.type === 'heading') {
      const text = plainLine(node.children, opening);
      return text && `${'#'.repeat(node.depth)} ${text}`;
    }
    if (node.type !== 'mdxJsxFlowElement') return plainParagraph(node);
    if (node.children.length === 0) return `${opening(node)} />`;
    return `${opening(node)}>\n\n${writeBlocks(node.children, library)}\n\n</${node.name}>`;
  };
  const parts: string[] = [];
  let others: Content[] = [];
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as Content;
    const text = plain(node, index);
    if (text === undefined) others.push(node);
    if (others.length > 0 && (text !== undefined || index === nodes.length - 1)) {
      parts.push(library(others));
      others = [];
    }
    if (text !== undefined) parts.push(text);
  }
  return parts.filter(Boolean).join('\n\n');
}
