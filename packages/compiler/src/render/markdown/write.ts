// Writes mdast as Markdown or MDX. This file has the blocks, and `phrasing.ts` what is inside them.
import type { Code, List, ListItem, Table, TableRow } from 'mdast';
import type { Content } from '../../core/tag.js';
import { isPhrasing, toBlockContent } from './children.js';
import { IN_CELL, IN_HEADING, IN_PARAGRAPH } from './context.js';
import { MARKDOWN, type Dialect } from './dialects.js';
import { writeDestination, writeFenceInfo, writeLabel } from './escape.js';
import { writeElement } from './jsx.js';
import { writePhrasing } from './phrasing.js';

const FILLED_LINE_START = /\n(?=[^\n])/g;
const ALIGNMENTS = { left: ':-', right: '-:', center: ':-:' };

/** Indents every line but the first, unless it is empty. */
function indent(text: string, width: number): string {
  if (!text.includes('\n')) return text;
  return text.replace(FILLED_LINE_START, `\n${' '.repeat(width)}`);
}

function writeQuote(text: string): string {
  const lines = text ? text.split('\n') : [];
  return lines.map((line) => (line ? `> ${line}` : '>')).join('\n');
}

function writeFence({ value, lang, meta }: Code, dialect: Dialect): string {
  let ticks = '```';
  for (const run of value.match(/`{3,}/g) ?? []) if (run.length >= ticks.length) ticks = `${run}\``;
  // Starlight's highlighter takes only a plain name as the language.
  const language = (dialect.isMdx ? /^[\w+#.-]+/.exec(lang ?? '')?.[0] : lang) ?? '';
  const lines = value && `${value.replace(/\r\n?/g, '\n')}\n`;
  return `${ticks}${writeFenceInfo(language, meta ?? '', dialect)}\n${lines}${ticks}`;
}

function writeRow({ children }: TableRow, columns: number, dialect: Dialect): string {
  let text = '|';
  for (let column = 0; column < Math.max(columns, children.length); column++) {
    const cell = writePhrasing(children[column]?.children ?? [], '|', '|', IN_CELL, dialect);
    text += cell ? ` ${cell} |` : ' |';
  }
  return text;
}

function writeTable({ align, children: [head, ...rows] }: Table, dialect: Dialect): string {
  if (!head) return '';
  // A parser leaves out the cells that the head has no column for.
  const columns = rows.reduce(
    (most, row) => Math.max(most, row.children.length),
    head.children.length,
  );
  if (columns === 0) return '';
  let text = `${writeRow(head, columns, dialect)}\n|`;
  for (let column = 0; column < columns; column++) {
    const alignment = align?.[column];
    text += ` ${alignment ? ALIGNMENTS[alignment] : '-'} |`;
  }
  for (const row of rows) text += `\n${writeRow(row, 1, dialect)}`;
  return text;
}

function writeItem({ children, checked, spread }: ListItem, dialect: Dialect): string {
  const text = writeBlocks(children, spread === false, dialect);
  const first = children[0];
  if (typeof checked === 'boolean' && first?.type === 'paragraph' && writeBlock(first, dialect))
    return `[${checked ? 'x' : ' '}] ${text}`;
  if (first?.type === 'paragraph') return text;
  // Together with the item's own bullet, these would be read as a rule.
  if (/^- -(?:\n|$)/.test(text)) return `\n${text}`;
  return text.startsWith('---') ? `___${text.slice(3)}` : text;
}

function writeList(list: List, isAlternate: boolean, dialect: Dialect): string {
  const { ordered, start, spread, children } = list;
  const mark = ordered ? (isAlternate ? ')' : '.') : isAlternate ? '*' : '-';
  let number = typeof start === 'number' && start >= 0 ? start : 1;
  let text = '';
  for (const item of children) {
    const bullet = ordered ? `${number++}${mark}` : mark;
    const content = indent(writeItem(item, dialect), bullet.length + 1);
    if (text) text += spread === false ? '\n' : '\n\n';
    text += content === '' || content[0] === '\n' ? bullet + content : `${bullet} ${content}`;
  }
  return text;
}

function writeBlock(node: Content, dialect: Dialect): string {
  switch (node.type) {
    case 'paragraph':
      return writePhrasing(node.children, '\n', '\n', IN_PARAGRAPH, dialect);
    case 'mdxJsxFlowElement': {
      // The content is not indented, since that would alter code fences and waste bytes.
      const content = writeBlocks(node.children, false, dialect);
      return writeElement(node, content && `\n\n${content}\n\n`);
    }
    case 'heading': {
      const text = writePhrasing(node.children, '#', '\n', IN_HEADING, dialect);
      return text && `${'#'.repeat(Math.min(Math.max(node.depth || 1, 1), 6))} ${text}`;
    }
    case 'list':
      return writeList(node, false, dialect);
    case 'table':
      return writeTable(node, dialect);
    case 'code':
      return writeFence(node, dialect);
    case 'blockquote':
      return writeQuote(writeBlocks(node.children, false, dialect));
    case 'thematicBreak':
      return '---';
    case 'definition':
      return `[${writeLabel(node, dialect)}]: ${writeDestination(node, IN_PARAGRAPH, dialect)}`;
    case 'footnoteDefinition': {
      const content = indent(writeBlocks(node.children, false, dialect), 4);
      return `[^${writeLabel(node, dialect)}]:${content && ` ${content}`}`;
    }
    default:
      return writePhrasing([node], '\n', '\n', IN_PARAGRAPH, dialect);
  }
}

/** The MDX of the blocks that several pages show. It is null until a block is first written. */
const keptMdx = new WeakMap<Content, string | null>();

/** Has each block written as MDX only once. The blocks must not change afterwards. */
export function keepMdx(blocks: readonly Content[]): void {
  for (const block of blocks) if (!keptMdx.has(block)) keptMdx.set(block, null);
}

function writeOnce(node: Content, dialect: Dialect): string {
  const kept = dialect.isMdx ? keptMdx.get(node) : undefined;
  const text = kept ?? writeBlock(node, dialect);
  if (kept === null) keptMdx.set(node, text);
  return text;
}

/** Whether `next` is read as a block of its own on the line straight after `previous`. */
function canFollowDirectly(previous: Content, next: Content, written: string): boolean {
  if (previous.type === 'html' || previous.type === 'mdxJsxFlowElement') return false;
  if (previous.type === 'code' || previous.type === 'heading' || previous.type === 'thematicBreak')
    return true;
  switch (next.type) {
    case 'code':
    case 'heading':
      return true;
    case 'list':
      // Only a first item that has content, and the number 1 if any, can interrupt a paragraph.
      return previous.type === 'list' || /^(?:[-*]|1[.)]) /.test(written);
    case 'blockquote':
      return previous.type !== 'blockquote';
    case 'thematicBreak':
      return previous.type !== 'paragraph' && previous.type !== 'definition';
    case 'table':
      return previous.type === 'paragraph';
    default:
      return false;
  }
}

function needsRegrouping(node: Content): boolean {
  return node.type === 'tag' || isPhrasing(node);
}

/** Replaces tags by their content, and puts loose phrasing into paragraphs. */
function regroup(nodes: readonly Content[]): readonly Content[] {
  if (!nodes.some(needsRegrouping)) return nodes;
  return toBlockContent(nodes).flatMap((node) =>
    node.type === 'tag' ? regroup(node.children) : node,
  );
}

function writeBlocks(nodes: readonly Content[], isTight: boolean, dialect: Dialect): string {
  let text = '';
  let previous: Content | undefined;
  let isAlternate = false;
  for (const node of regroup(nodes)) {
    // Two lists in a row need different bullets, or they would be read as one.
    const alternates: boolean =
      node.type === 'list' &&
      previous?.type === 'list' &&
      !previous.ordered === !node.ordered &&
      !isAlternate;
    const written = alternates ? writeList(node as List, true, dialect) : writeOnce(node, dialect);
    if (!written) continue;
    if (previous) text += isTight && canFollowDirectly(previous, node, written) ? '\n' : '\n\n';
    text += written;
    previous = node;
    isAlternate = alternates;
  }
  return text;
}

/** Writes nodes in a dialect, with each paragraph on one line and no line feed at the end. */
export function writeMarkdown(nodes: readonly Content[], dialect: Dialect = MARKDOWN): string {
  return writeBlocks(nodes, false, dialect);
}
