// Markdoc's tokens as mdast.
import type { AlignType, Code, Heading, Image, Link, Parent } from 'mdast';
import { blocks } from '../../core/elements.js';
import { MAX_DEPTH } from '../../core/limits.js';
import type { Position } from '../../core/position.js';
import type { Content } from '../../core/tag.js';
import { decodeUrl } from '../../graph/links.js';
import { annotated } from './annotations.js';
import type { Cursor } from './cursor.js';
import { toDefinitionNodes } from './definitions.js';
import { TooDeep, type Reading } from './reading.js';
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

/** Holds the place of tags while the prose around them is parsed. These are no characters of text. */
export function slotFor(nodes: Content[], slots: Content[][]): string {
  return `\ufdd0${slots.push(nodes) - 1}\ufdd1`;
}

function attribute(token: Token, name: string): string | undefined {
  return token.attrs?.find(([key]) => key === name)?.[1];
}

function spanning(at: Position): Pick<Content, 'position'> {
  return { position: { start: at, end: at } };
}

/** A fragment that is more than one paragraph cannot stay inside a sentence. */
function freed(node: Content): Content {
  if (node.type !== 'tag' || node.name !== 'include') return node;
  const shown = node.children.filter(({ type }) => type !== 'definition');
  const fits = shown.length < 2 && shown.every(({ type }) => type === 'paragraph');
  return fits ? node : { ...node, inline: false };
}

class Converter {
  constructor(
    private readonly slots: readonly Content[][],
    private readonly cursor: Cursor,
    private readonly reading: Reading,
  ) {}

  convert(tokens: readonly Token[], into: Content[]): void {
    const open: { node?: Content; children: Content[] }[] = [{ children: into }];
    for (const token of tokens) {
      const { children } = open.at(-1) ?? { children: into };
      if (token.level >= 2 * MAX_DEPTH) throw new TooDeep(this.cursor.find(token.markup));
      // The rows of a table's head and body are all the table's own.
      if (token.tag === 'thead' || token.tag === 'tbody') continue;
      const node = token.nesting === 1 ? this.container(token, open.at(-2)?.node) : undefined;
      if (node) {
        const list = open.at(-2)?.node;
        if (list?.type === 'list' && node.type === 'paragraph') list.spread ||= !token.hidden;
        open.push({ node, children: node.children });
      } else if (token.nesting === -1 && token.tag) {
        const done = open.pop()?.node;
        if (done) for (const each of this.finish(done)) open.at(-1)?.children.push(each);
      } else this.leaf(token, children);
    }
  }

  private container(token: Token, table: Content | undefined): (Content & Parent) | undefined {
    const children: never[] = [];
    if (token.type === 'heading_open') {
      const depth = token.markup.length as Heading['depth'];
      return { type: 'heading', depth, children, ...spanning(this.cursor.find(token.markup)) };
    }
    if (token.type === 'link_open') {
      const url = attribute(token, 'href') ?? '';
      const at = this.cursor.find(token.markup === 'autolink' ? '<' : '[');
      return { type: 'link', url, title: attribute(token, 'title'), children, ...spanning(at) };
    }
    if (token.tag === 'ul' || token.tag === 'ol') {
      const ordered = token.tag === 'ol';
      const start = ordered ? Number(attribute(token, 'start') ?? 1) : undefined;
      return { type: 'list', ordered, start, spread: false, children };
    }
    if (token.tag === 'th' && table?.type === 'table') this.align(token, table);
    const type = CONTAINERS[token.type];
    return type ? ({ type, children } as Content & Parent) : undefined;
  }

  private align(token: Token, table: { align?: AlignType[] | null }): void {
    const side = /left|center|right/.exec(attribute(token, 'style') ?? '')?.[0] ?? null;
    (table.align ??= []).push(side as AlignType);
  }

  private finish(node: Content): Content[] {
    if (node.type === 'link') return [this.placeUrl(node)];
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
    // A nested block was held in a paragraph, and now leaves it.
    const parts = node.type === 'paragraph' ? blocks(node.children.map(freed)) : [node];
    return parts.flatMap((part) => annotated(part, this.reading));
  }

  private placeUrl<T extends Link | Image>(node: T): T {
    const { cursor, reading } = this;
    if (cursor.pass(']') === undefined || !cursor.sees('(')) return node;
    cursor.pass(cursor.sees('(<') ? '(<' : '(');
    const written = [node.url, decodeUrl(node.url)].find((url) => cursor.sees(url));
    const offset = written ? cursor.pass(written) : undefined;
    return offset === undefined ? node : { ...node, data: { urlAt: reading.lines.at(offset) } };
  }

  private fence({ markup, info, content }: Token): Code {
    const opening = this.cursor.find(markup);
    const value = content.replace(/\n$/, '');
    for (let lines = content.split('\n').length; lines > 0; lines--) this.cursor.pass('\n');
    this.cursor.pass(markup);
    const [, lang, meta] = /^\s*(\S+)?\s*(.*\S)?/.exec(info.replace(/\{%.*%\}/, '')) ?? [];
    const at = { ...opening, line: opening.line + 1 };
    return { type: 'code', lang, meta, value, data: { at } };
  }

  private text(value: string, into: Content[]): void {
    for (const [index, part] of value.split(SLOT).entries()) {
      const last = into.at(-1);
      if (index % 2 === 1) into.push(...(this.slots[Number(part)] ?? []));
      else if (last?.type === 'text') last.value += part;
      else if (part) into.push({ type: 'text', value: part });
    }
  }

  private leaf(token: Token, into: Content[]): void {
    const { type, content } = token;
    if (type === 'inline') this.convert(token.children ?? [], into);
    else if (type === 'fence') into.push(this.fence(token));
    else if (type === 'hr') into.push({ type: 'thematicBreak' });
    else if (type === 'hardbreak') into.push({ type: 'break' });
    else if (type === 'softbreak') this.text('\n', into);
    else if (type === 'code_inline' && !SLOT.test(content)) {
      this.cursor.pass(token.markup);
      this.cursor.pass(token.markup);
      into.push({ type: 'inlineCode', value: content });
    } else if (type === 'image') {
      const at = spanning(this.cursor.find('!['));
      const [url = '', title] = [attribute(token, 'src'), attribute(token, 'title')];
      const alt = content.replace(/\\(\W)|\ufdd0\d+\ufdd1/g, '$1');
      into.push(this.placeUrl<Image>({ type: 'image', url, title, alt, ...at }));
    } else this.text(content || token.info, into);
  }
}

export function fromTokens(
  markdown: string,
  slots: readonly Content[][],
  labels: ReadonlySet<string>,
  cursor: Cursor,
  reading: Reading,
): Content[] {
  const content: Content[] = [];
  const { tokens, definitions } = tokenize(markdown, labels);
  const definitionNodes = toDefinitionNodes(definitions, cursor.position);
  const quotes = tokens.find(({ type, level }) => type === 'blockquote_open' && level >= MAX_DEPTH);
  if (quotes) throw new TooDeep(cursor.find('>'));
  new Converter(slots, cursor, reading).convert(tokens, content);
  return [...content, ...definitionNodes];
}
