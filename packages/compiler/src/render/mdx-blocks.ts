import type { List, Table } from 'mdast';
import type { MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx';
import type { Content } from '../core/tag.js';
import { serialisePlainLine, serialisePlainPhrasing } from './plain-markdown.js';

const UNSAFE_IN_VALUE = /[&"|<>{}\\\n\r\t]/;

export function encodeMdxCharacter(character: string): string {
  return `&#${character.charCodeAt(0)};`;
}

/** Formats an element's opening tag without the final `>`. */
export function formatOpeningTag({
  name,
  attributes,
}: MdxJsxFlowElement | MdxJsxTextElement): string {
  let text = `<${name}`;
  for (const attribute of attributes) {
    // Expressions would be run, so only plain values are ever written.
    if (attribute.type !== 'mdxJsxAttribute') continue;
    const { name: key, value } = attribute;
    if (typeof value !== 'string') text += ` ${key}`;
    else if (!UNSAFE_IN_VALUE.test(value)) text += ` ${key}="${value}"`;
    else text += ` ${key}="${value.replace(new RegExp(UNSAFE_IN_VALUE, 'g'), encodeMdxCharacter)}"`;
  }
  return text;
}

function writePlainParagraph(node: Content | undefined): string | undefined {
  if (node?.type !== 'paragraph') return undefined;
  const text = serialisePlainLine(node.children, formatOpeningTag);
  const isElement = node.children[0]?.type === 'mdxJsxTextElement';
  return text === undefined || (!isElement && /^(?:import|export)/.test(text)) ? undefined : text;
}

function writePlainList({ ordered, spread, children }: List): string | undefined {
  if (ordered || spread !== false || children.length === 0) return undefined;
  const items = children.map(({ checked, children: [only, other] }) =>
    other || typeof checked === 'boolean' ? undefined : writePlainParagraph(only),
  );
  return items.includes(undefined) ? undefined : `- ${items.join('\n- ')}`;
}

function writePlainTable({ align, children }: Table): string | undefined {
  const rows = children.map((row) =>
    row.children.map((cell) => serialisePlainPhrasing(cell.children, formatOpeningTag)),
  );
  const [head = []] = rows;
  const isPlain = (row: (string | undefined)[]): boolean =>
    row.length === head.length && row.every((cell) => cell !== undefined && cell === cell.trim());
  if (align?.some(Boolean) || head.length === 0 || !rows.every(isPlain)) return undefined;
  return [head, head.map(() => '-'), ...rows.slice(1)]
    .map((row) => `|${row.map((cell) => (cell ? ` ${cell} |` : ' |')).join('')}`)
    .join('\n');
}

type FallbackWriter = (nodes: Content[]) => string;

function writePlainBlock(
  nodes: readonly Content[],
  index: number,
  fallback: FallbackWriter,
): string | undefined {
  const node = nodes[index] as Content;
  if (node.type === 'table') return writePlainTable(node);
  if (node.type === 'list') {
    // Adjacent lists need different bullets, or they would merge into one.
    const touchesList = nodes[index - 1]?.type === 'list' || nodes[index + 1]?.type === 'list';
    return touchesList ? undefined : writePlainList(node);
  }
  if (node.type === 'heading') {
    const text = serialisePlainLine(node.children, formatOpeningTag);
    return text && `${'#'.repeat(node.depth)} ${text}`;
  }
  if (node.type !== 'mdxJsxFlowElement') return writePlainParagraph(node);
  if (node.children.length === 0) return `${formatOpeningTag(node)} />`;
  return `${formatOpeningTag(node)}>\n\n${writeBlocks(node.children, fallback)}\n\n</${node.name}>`;
}

function appendBlock(text: string, block: string): string {
  return text && block ? `${text}\n\n${block}` : text || block;
}

/**
 * Writes the blocks that need no escaping directly, and passes each run of other blocks to
 * `fallback`.
 */
export function writeBlocks(nodes: readonly Content[], fallback: FallbackWriter): string {
  let text = '';
  let written = 0;
  for (let index = 0; index <= nodes.length; index++) {
    const block = index < nodes.length ? writePlainBlock(nodes, index, fallback) : '';
    if (block === undefined) continue;
    if (written < index) text = appendBlock(text, fallback(nodes.slice(written, index)));
    text = appendBlock(text, block);
    written = index + 1;
  }
  return text;
}
