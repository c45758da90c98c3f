// Converts Markdoc's tokens to mdast.
import type { AlignType, Code, Heading, Image, Link, Parent } from 'mdast';
import { MAX_DEPTH } from '../../core/limits.js';
import type { Position } from '../../core/position.js';
import type { Content } from '../../core/tag.js';
import { decodeUrl } from '../../core/urls.js';
import { toBlockContent } from '../../render/elements.js';
import { applyAnnotations } from './annotations.js';
import type { Cursor } from './cursor.js';
import { toDefinitionNodes } from '../extract/definitions.js';
import { TooDeepError, type ReadingState } from './reading-state.js';
import { tokenize, type Token } from './tokenizer.js';

const SLOT = /\ufdd0(\d+)\ufdd1/;
const CONTAINERS: Record<string, string> = {
  paragraph_open: 'paragraph',
  blockquote_open: 'blockquote',
  list_item_open: 'listItem',
  table_open: 'table',
  tr_open: 'tableRow',
  th_open: 'tableCell',
  td_open: 'tableCell',
  strong_open: 'strong',
  em_open: 'emphasis',
  s_open: 'delete',
};

/**
 * Returns a placeholder that stands in for tags while the prose around them is parsed. Its
 * delimiters are Unicode noncharacters, which do not occur in text.
 */
export function addSlot(nodes: Content[], slots: Content[][]): string {
  return `\ufdd0${slots.push(nodes) - 1}\ufdd1`;
}

function getAttribute(token: Token, name: string): string | undefined {
  return token.attrs?.find(([key]) => key === name)?.[1];
}

function toNodePosition(at: Position): Pick<Content, 'position'> {
  return { position: { start: at, end: at } };
}

/** An included fragment that is more than one paragraph cannot stay inside a sentence. */
function promoteIncludeToBlock(node: Content): Content {
  if (node.type !== 'tag' || node.name !== 'include') return node;
  const shown = node.children.filter(({ type }) => type !== 'definition');
  const fits = shown.length < 2 && shown.every(({ type }) => type === 'paragraph');
  return fits ? node : { ...node, inline: false };
}

class TokenConverter {
  constructor(
    private readonly slots: readonly Content[][],
    private readonly cursor: Cursor,
    private readonly reading: ReadingState,
  ) {}

  convert(tokens: readonly Token[], into: Content[]): void {
    const open: { node?: Content; children: Content[] }[] = [{ children: into }];
    for (const token of tokens) {
      const { children } = open.at(-1) ?? { children: into };
      if (token.level >= 2 * MAX_DEPTH) throw new TooDeepError(this.cursor.find(token.markup));
      // In mdast, the header and body rows are direct children of the table.
      if (token.tag === 'thead' || token.tag === 'tbody') continue;
      const node = token.nesting === 1 ? this.createContainer(token, open.at(-2)?.node) : undefined;
      if (node) {
        const list = open.at(-2)?.node;
        if (list?.type === 'list' && node.type === 'paragraph') list.spread ||= !token.hidden;
        open.push({ node, children: node.children });
      } else if (token.nesting === -1 && token.tag) {
        const done = open.pop()?.node;
        if (done) for (const each of this.finish(done)) open.at(-1)?.children.push(each);
      } else this.addLeaf(token, children);
    }
  }

  private createContainer(
    token: Token,
    table: Content | undefined,
  ): (Content & Parent) | undefined {
    const children: never[] = [];
    if (token.type === 'heading_open') {
      const depth = token.markup.length as Heading['depth'];
      return {
        type: 'heading',
        depth,
        children,
        ...toNodePosition(this.cursor.find(token.markup)),
      };
    }
    if (token.type === 'link_open') {
      const url = getAttribute(token, 'href') ?? '';
      const at = this.cursor.find(token.markup === 'autolink' ? '<' : '[');
      return {
        type: 'link',
        url,
        title: getAttribute(token, 'title'),
        children,
        ...toNodePosition(at),
      };
    }
    if (token.tag === 'ul' || token.tag === 'ol') {
      const ordered = token.tag === 'ol';
      const start = ordered ? Number(getAttribute(token, 'start') ?? 1) : undefined;
      return { type: 'list', ordered, start, spread: false, children };
    }
    if (token.tag === 'th' && table?.type === 'table') this.align(token, table);
    const type = CONTAINERS[token.type];
    return type ? ({ type, children } as Content & Parent) : undefined;
  }

  private align(token: Token, table: { align?: AlignType[] | null }): void {
    const side = /left|center|right/.exec(getAttribute(token, 'style') ?? '')?.[0] ?? null;
    (table.align ??= []).push(side as AlignType);
  }

  private finish(node: Content): Content[] {
    if (node.type === 'link') return [this.locateUrl(node)];
    if (node.type === 'list') {
      for (const item of node.children) {
        item.spread = node.spread || item.children.some(({ type }) => type === 'tag');
      }
    }
    if (node.type === 'listItem') {
      const [first] = node.children;
      const lead = first?.type === 'paragraph' ? first.children[0] : undefined;
      if (lead?.type === 'text' && /^\[[ x]\] ./i.test(lead.value)) {
        node.checked = lead.value[1] !== ' ';
        lead.value = lead.value.slice(4);
      }
    }
    if (node.type !== 'paragraph' && node.type !== 'heading' && node.type !== 'tableCell') {
      return [node];
    }
    // A nested block tag was parsed as part of a paragraph, and is moved out of it here.
    const parts =
      node.type === 'paragraph' ? toBlockContent(node.children.map(promoteIncludeToBlock)) : [node];
    return parts.flatMap((part) => applyAnnotations(part, this.reading));
  }

  private locateUrl<T extends Link | Image>(node: T): T {
    const { cursor, reading } = this;
    if (cursor.skipPast(']') === undefined || !cursor.isAt('(')) return node;
    cursor.skipPast(cursor.isAt('(<') ? '(<' : '(');
    const written = [node.url, decodeUrl(node.url)].find((url) => cursor.isAt(url));
    const offset = written ? cursor.skipPast(written) : undefined;
    return offset === undefined ? node : { ...node, data: { urlAt: reading.lines.at(offset) } };
  }

  private createCodeBlock({ markup, info, content }: Token): Code {
    const opening = this.cursor.find(markup);
    const value = content.replace(/\n$/, '');
    for (let lines = content.split('\n').length; lines > 0; lines--) this.cursor.skipPast('\n');
    this.cursor.skipPast(markup);
    const [, lang, meta] = /^\s*(\S+)?\s*(.*\S)?/.exec(info.replace(/\{%.*%\}/, '')) ?? [];
    const at = { ...opening, line: opening.line + 1 };
    return { type: 'code', lang, meta, value, data: { at } };
  }

  private addText(value: string, into: Content[]): void {
    for (const [index, part] of value.split(SLOT).entries()) {
      const last = into.at(-1);
      if (index % 2 === 1) into.push(...(this.slots[Number(part)] ?? []));
      else if (last?.type === 'text') last.value += part;
      else if (part) into.push({ type: 'text', value: part });
    }
  }

  private addLeaf(token: Token, into: Content[]): void {
    const { type, content } = token;
    if (type === 'inline') this.convert(token.children ?? [], into);
    else if (type === 'fence') into.push(this.createCodeBlock(token));
    else if (type === 'hr') into.push({ type: 'thematicBreak' });
    else if (type === 'hardbreak') into.push({ type: 'break' });
    else if (type === 'softbreak') this.addText('\n', into);
    else if (type === 'code_inline' && !SLOT.test(content)) {
      this.cursor.skipPast(token.markup);
      this.cursor.skipPast(token.markup);
      into.push({ type: 'inlineCode', value: content });
    } else if (type === 'image') {
      const at = toNodePosition(this.cursor.find('!['));
      const [url = '', title] = [getAttribute(token, 'src'), getAttribute(token, 'title')];
      const alt = content.replace(/\\(\W)|\ufdd0\d+\ufdd1/g, '$1');
      into.push(this.locateUrl<Image>({ type: 'image', url, title, alt, ...at }));
    } else this.addText(content || token.info, into);
  }
}

export function parseMarkdocProse(
  markdown: string,
  slots: readonly Content[][],
  labels: ReadonlySet<string>,
  cursor: Cursor,
  reading: ReadingState,
): Content[] {
  const content: Content[] = [];
  const { tokens, definitions } = tokenize(markdown, labels);
  const definitionNodes = toDefinitionNodes(definitions, cursor.position);
  const quotes = tokens.find(({ type, level }) => type === 'blockquote_open' && level >= MAX_DEPTH);
  if (quotes) throw new TooDeepError(cursor.find('>'));
  new TokenConverter(slots, cursor, reading).convert(tokens, content);
  return [...content, ...definitionNodes];
}
