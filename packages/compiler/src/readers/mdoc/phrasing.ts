// Reads the text of a paragraph, heading or cell with Markdoc's inline rules, into mdast.
import type { Image, Link, PhrasingContent } from 'mdast';
import { MAX_DEPTH } from '../../core/limits.js';
import type { Position } from '../../core/position.js';
import type { Content } from '../../core/tag.js';
import { decodeUrl } from '../../core/urls.js';
import type { DefinitionTable } from '../extract/definitions.js';
import { MASK } from './evaluate-body.js';
import {
  createMarkdocParser,
  getTokenAttribute,
  wrapRule,
  type InlineRule,
  type MarkdownIt,
  type Token,
} from './markdown-it.js';
import { TooDeepError } from './reading-state.js';

/** What all the prose of one file is read with. */
export interface ProseContext {
  /** The text that was tokenized. */
  text: string;
  references: DefinitionTable | undefined;
  positionAt(offset: number): Position;
}

/** The offsets of a link's first character and of the `]` after its text. */
interface LinkOffsets {
  start: number;
  labelEnd: number | undefined;
}

const SLOT_START = '\ufdd0';
const SLOT = /\ufdd0(\d+)\ufdd1/;
/** No list marker, quotation mark or indent holds these, so the tokenizer removes none of them. */
const LINK_SYNTAX = /[![\]<]/g;
const CONTAINERS: Record<string, 'strong' | 'emphasis' | 'delete' | undefined> = {
  strong_open: 'strong',
  em_open: 'emphasis',
  s_open: 'delete',
};

function createInlineParser(): MarkdownIt<ProseContext> {
  const parser = createMarkdocParser<ProseContext>();
  const withOffsets =
    (readLink: InlineRule<ProseContext>): InlineRule<ProseContext> =>
    (state, silent) => {
      const { pos: start, tokens, src } = state;
      const count = tokens.length;
      if (!readLink(state, silent)) return false;
      // Text that was waiting to be added comes before the link's own token.
      const token = tokens[count]?.type === 'text' ? tokens[count + 1] : tokens[count];
      if (silent || !token) return true;
      const bracket = src[start] === '!' ? start + 1 : start;
      const labelEnd =
        src[start] === '<' ? undefined : parser.helpers.parseLinkLabel(state, bracket);
      token.meta = { start, labelEnd } satisfies LinkOffsets;
      return true;
    };
  parser.inline.ruler.disable(['containers', 'html_inline']);
  for (const name of ['link', 'image', 'autolink'])
    wrapRule(parser.inline.ruler, name, withOffsets);
  return parser;
}

let inlineParser: MarkdownIt<ProseContext> | undefined;

/** Collects text and inline tags, and then reads them as one run of Markdown. */
export class Phrasing {
  private source = '';
  private readonly slots: Content[][] = [];
  /** Where each piece of text starts in `source`, and an offset in the file at or before it. */
  private readonly pieces: { index: number; offset: number }[] = [];
  private readonly cursor = { piece: -1, index: 0, offset: 0 };

  constructor(private readonly context: ProseContext) {}

  get hasNodes(): boolean {
    return this.slots.length > 0;
  }

  addText(text: string, offset: number): void {
    this.pieces.push({ index: this.source.length, offset });
    this.source += text.includes(MASK) ? text.replaceAll(MASK, '|') : text;
  }

  /** A placeholder stands for the nodes while the text around them is parsed. */
  addNodes(nodes: Content[]): void {
    this.source += `${SLOT_START}${this.slots.push(nodes) - 1}\ufdd1`;
  }

  read(): PhrasingContent[] {
    const text = this.source.trimStart();
    this.cursor.index = this.source.length - text.length;
    const tokens: Token[] = [];
    inlineParser ??= createInlineParser();
    inlineParser.inline.parse(text.trimEnd(), inlineParser, this.context, tokens);
    return this.convert(tokens, this.cursor.index) as PhrasingContent[];
  }

  /** The tokens' offsets count from `shift`. */
  private convert(tokens: readonly Token[], shift: number): Content[] {
    const open: { token: Token; at: Position | undefined; siblings: Content[] }[] = [];
    let nodes: Content[] = [];
    for (const token of tokens) {
      if (token.level >= 2 * MAX_DEPTH)
        throw new TooDeepError(this.context.positionAt(this.pieces[0]?.offset ?? 0));
      if (token.nesting === 1) {
        const at = token.meta ? this.locate(shift + (token.meta as LinkOffsets).start) : undefined;
        open.push({ token, at, siblings: nodes });
        nodes = [];
      } else if (token.nesting === 0) this.addLeaf(token, nodes, shift);
      else {
        const { token: opener, at, siblings } = open.pop() as (typeof open)[number];
        const children = nodes as PhrasingContent[];
        const type = CONTAINERS[opener.type];
        if (type) siblings.push({ type, children });
        else if (at) {
          const url = getTokenAttribute(opener, 'href') ?? '';
          siblings.push(this.completeLink({ type: 'link', url, children }, opener, at, shift));
        }
        nodes = siblings;
      }
    }
    // The copy saves memory: an array that grew by `push` reserves room for 17 entries.
    return nodes.slice();
  }

  private addLeaf(token: Token, into: Content[], shift: number): void {
    const { type, content } = token;
    if (type === 'softbreak') this.addLeafText('\n', into);
    else if (type === 'hardbreak') into.push({ type: 'break' });
    else if (type === 'code_inline' && !content.includes(SLOT_START))
      into.push({ type: 'inlineCode', value: content });
    else if (type === 'image') {
      const at = this.locate(shift + (token.meta as LinkOffsets).start);
      const url = getTokenAttribute(token, 'src') ?? '';
      const alt = content.replace(/\\(\W)|\ufdd0\d+\ufdd1/g, '$1');
      into.push(this.completeLink({ type: 'image', url, alt }, token, at, shift));
    } else if (!content.includes(SLOT_START)) this.addLeafText(content, into);
    else {
      for (const [index, part] of content.split(SLOT).entries()) {
        if (index % 2 === 0) this.addLeafText(part, into);
        else for (const node of this.slots[Number(part)] ?? []) into.push(node);
      }
    }
  }

  private addLeafText(value: string, into: Content[]): void {
    const last = into.at(-1);
    if (last?.type === 'text') last.value += value;
    else if (value) into.push({ type: 'text', value });
  }

  private completeLink(node: Link | Image, token: Token, at: Position, shift: number): Content {
    node.title = getTokenAttribute(token, 'title');
    node.position = { start: at, end: at };
    const { labelEnd } = token.meta as LinkOffsets;
    if (labelEnd === undefined || this.source[shift + labelEnd + 1] !== '(') return node;
    const { context } = this;
    let offset = this.findOffset(shift + labelEnd) + 2;
    if (context.text[offset] === '<') offset++;
    const isWritten = (url: string): boolean => context.text.startsWith(url, offset);
    if (node.url && (isWritten(node.url) || isWritten(decodeUrl(node.url))))
      node.data = { urlAt: context.positionAt(offset) };
    return node;
  }

  private locate(index: number): Position {
    return this.context.positionAt(this.findOffset(index));
  }

  /**
   * Finds a bracket of `source` in the file, by passing the same brackets in both. The brackets must
   * be asked for in order.
   */
  private findOffset(index: number): number {
    const { cursor, pieces, source, context } = this;
    for (let next; (next = pieces[cursor.piece + 1]) && next.index <= index; cursor.piece++)
      [cursor.index, cursor.offset] = [next.index, next.offset];
    LINK_SYNTAX.lastIndex = cursor.index;
    for (let match; (match = LINK_SYNTAX.exec(source)) && match.index <= index;) {
      cursor.index = match.index + 1;
      cursor.offset = context.text.indexOf(match[0], cursor.offset) + 1;
    }
    return cursor.offset - 1;
  }
}
