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
  if (node?.type !== 'paragraph') return undefined;
  const text = plainLine(node.children, opening);
  const isElement = node.children[0]?.type === 'mdxJsxTextElement';
  return text === undefined || (!isElement && /^(?:import|export)/.test(text)) ? undefined : text;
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

type Library = (nodes: Content[]) => string;

function plainBlock(
  nodes: readonly Content[],
  index: number,
  library: Library,
): string | undefined {
  const node = nodes[index] as Content;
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
}

function followed(text: string, block: string): string {
  return text && block ? `${text}\n\n${block}` : text || block;
}

/** Writes the blocks that need no escape itself, and hands each run of the others to `library`. */
export function writeBlocks(nodes: readonly Content[], library: Library): string {
  let text = '';
  let written = 0;
  for (let index = 0; index <= nodes.length; index++) {
    const block = index < nodes.length ? plainBlock(nodes, index, library) : '';
    if (block === undefined) continue;
    if (written < index) text = followed(text, library(nodes.slice(written, index)));
    text = followed(text, block);
    written = index + 1;
  }
  return text;
}
