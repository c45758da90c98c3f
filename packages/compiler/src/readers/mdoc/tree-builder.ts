// Turns Markdoc's tokens and the paired tags into mdast with tags in it.
import type { Code, Heading } from 'mdast';
import type { Content } from '../../core/tag.js';
import { toDefinitionNodes, type DefinitionTable } from '../extract/definitions.js';
import type { EditedText } from './edited-text.js';
import type { TagBoundary } from './evaluate-body.js';
import type { Token } from './markdown-it.js';
import type { TagElement } from './pairing.js';
import type { ProseContext } from './phrasing.js';
import type { BodyPiece } from './pieces.js';
import { getTagPlacement, type Placement } from './placement.js';
import { getRawLanguage, readRawBody } from './raw-body.js';
import type { ReadingState } from './reading-state.js';
import { TagBody, type OpenText } from './tag-body.js';
import type { Span } from './tag-extent.js';
import type { TagToken } from './tag-token.js';
import type { Blocks } from './tokenizer.js';

export interface TreeInput {
  /** The part of the file that follows its front matter. */
  span: Span;
  blocks: Blocks;
  /** The text that `blocks` were read from. The offsets of tags are those of the file. */
  edited: EditedText;
  boundaries: readonly TagBoundary[];
  context: ProseContext;
  reading: ReadingState;
  toNodes(element: TagElement, children: Content[], inline: boolean): Content[];
}

interface OpenTag {
  element: TagElement;
  placement: Placement;
  body: TagBody;
  /** The tokens that were open where the tag starts. */
  outer: readonly Token[];
  raw: { language: string; pieces: readonly BodyPiece[]; tags: Content[][] } | undefined;
}

const CONTAINER_TAGS = new Set(['ul', 'ol', 'li', 'blockquote', 'table', 'tr']);

export class TreeBuilder {
  private readonly path: Token[] = [];
  private readonly open: OpenTag[] = [];
  private readonly top: TagBody;
  private body: TagBody;
  private nextBoundary = 0;
  /** All the text before this offset has been read. */
  private offset = 0;
  /** The lines of the block that is being read. */
  private lines: readonly [first: number, next: number] = [0, 0];
  /** Whether the text of a paragraph, heading or cell is being read. */
  private isInText = false;

  constructor(private readonly input: TreeInput) {
    this.body = this.top = new TagBody(this.path, input.context, input.reading);
  }

  build(): Content[] {
    const { tokens, text } = this.input.blocks;
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index] as Token;
      if (token.map && token.type !== 'inline') this.moveTo(token.map);
      if (token.type === 'inline') this.readText(token.content, tokens[index - 1] as Token);
      else if (!CONTAINER_TAGS.has(token.tag)) this.readLeaf(token);
      else if (token.nesting === -1) this.path.pop();
      else {
        this.path.push(token);
        if (token.tag === 'li' || token.tag === 'blockquote') this.body.enter();
      }
    }
    this.passBoundariesBefore(text.length);
    while (this.open.length > 0) this.closeTag();
    return this.top.finish();
  }

  private moveTo(lines: readonly [number, number]): void {
    const { blocks, edited } = this.input;
    const start = blocks.lineStarts[lines[0]] ?? 0;
    this.passBoundariesBefore(start);
    this.offset = Math.max(this.offset, start);
    this.lines = lines;
    this.closeTagsBefore(edited.toOriginal(start) - 1);
  }

  private readLeaf(token: Token): void {
    const { context, edited } = this.input;
    if (token.type === 'tag') {
      this.passBoundariesBefore(edited.toEdited((token.meta as TagToken).start) + 1);
    } else if (token.type === 'fence') this.body.addBlock(this.createCode(token));
    else if (token.type === 'hr') this.body.addBlock({ type: 'thematicBreak' });
    else if (token.type === 'definition') {
      const at = context.positionAt(this.offset);
      for (const node of toDefinitionNodes(token.meta as DefinitionTable, at))
        this.body.addDefinition(node);
    }
  }

  private createCode({ markup, info, content }: Token): Code {
    const { text, positionAt } = this.input.context;
    const opening = positionAt(text.indexOf(markup, this.offset));
    const [, lang, meta] = /^\s*(\S+)?\s*(.*\S)?/.exec(info.replace(/\{%.*%\}/, '')) ?? [];
    const at = { ...opening, line: opening.line + 1 };
    return { type: 'code', lang, meta, value: content.replace(/\n$/, ''), data: { at } };
  }

  /** Reads the text of a paragraph, heading or cell, and the tags in it. */
  private readText(content: string, opener: Token): void {
    const { text } = this.input.context;
    let end = this.input.blocks.lineEnds[this.lines[1] - 1] ?? 0;
    if (opener.tag === 'p') this.continueParagraph(opener);
    else if (opener.type === 'heading_open') this.body.startText(opener, this.toHeading(opener));
    else {
      this.body.startText(opener);
      const written = content.replaceAll('|', '\\|');
      this.offset = Math.max(this.offset, text.indexOf(written, this.offset));
      end = this.offset + written.length;
    }
    let index = 0;
    this.isInText = true;
    for (let start; (start = this.getNextBoundaryStart()) < end;) {
      // The content lacks the file's indents and list markers, but has each of its `{%` in turn.
      let found = content.indexOf('{%', index);
      for (let at = text.indexOf('{%', this.offset); at < start; at = text.indexOf('{%', at + 2))
        found = content.indexOf('{%', found + 2);
      if (found === -1) break;
      this.addText(content.slice(index, found));
      this.passBoundariesBefore(start + 1);
      index = found + this.offset - start;
    }
    this.isInText = false;
    this.addText(content.slice(index));
    this.offset = Math.max(this.offset, end);
  }

  private toHeading({ markup }: Token): Heading {
    const { text, positionAt } = this.input.context;
    const at = positionAt(text.indexOf(markup, this.offset));
    const depth = markup.length as Heading['depth'];
    return { type: 'heading', depth, children: [], position: { start: at, end: at } };
  }

  /** A line that holds only one end of an inline tag ends a paragraph for Markdoc, but not here. */
  private continueParagraph(opener?: Token): OpenText {
    const { text } = this.body;
    if (text?.node.type !== 'paragraph' || text.nextLine < this.lines[0])
      return this.body.startText(opener);
    text.phrasing.addText('\n', this.offset);
    return text;
  }

  private addText(content: string): void {
    const text = this.body.text ?? (content.trim() ? this.body.startText(undefined) : undefined);
    if (!text) return;
    text.phrasing.addText(content, this.offset);
    text.nextLine = this.lines[1];
  }

  private getNextBoundaryStart(): number {
    const boundary = this.input.boundaries[this.nextBoundary];
    return boundary ? this.input.edited.toEdited(boundary.token.start) : Infinity;
  }

  private passBoundariesBefore(offset: number): void {
    for (let start; (start = this.getNextBoundaryStart()) < offset;) {
      const { token, element, pieces } = this.input.boundaries[this.nextBoundary++] as TagBoundary;
      this.offset = start + token.end - token.start;
      this.closeTagsBefore(token.start);
      if (!element) continue;
      this.openTag(element, pieces ?? []);
      if (element.end === token.end) this.closeTag();
    }
  }

  /** Closes the tags that end at or before an offset of the file, with or without a closing tag. */
  private closeTagsBefore(offset: number): void {
    for (let tag; (tag = this.open.at(-1)?.element) && (tag.closer?.start ?? tag.end) <= offset;)
      this.closeTag();
  }

  private getPlacement(element: TagElement): Placement {
    const { reading, span } = this.input;
    const parent = this.open.at(-1);
    if (parent?.raw) return 'block';
    if (parent?.element.mark.name === 'table') return 'inline';
    const { text, isNested } = this.body;
    const isInLine = this.isInText && !!text && text.node.type !== 'paragraph';
    const body = parent?.element.body ?? span;
    return getTagPlacement(element, { body, isInLine, isNested }, reading);
  }

  private openTag(element: TagElement, pieces: readonly BodyPiece[]): void {
    const { context, reading } = this.input;
    const { name } = element.mark;
    const placement = this.getPlacement(element);
    if (placement === 'nested') this.body.enter();
    else if (placement === 'block') this.body.addOutsideContainers([]);
    else if (!this.isInText || !this.body.text) this.continueParagraph();
    const language = getRawLanguage(name, pieces, reading);
    const raw = language ? { language, pieces, tags: [] } : undefined;
    // The prose of a raw body is dropped, so nothing in it is reported.
    const own = raw ? { ...reading, report: (): void => undefined } : reading;
    this.body = new TagBody(this.path, context, name === 'table' ? { ...own, inTable: true } : own);
    this.open.push({ element, placement, body: this.body, outer: this.path.slice(), raw });
  }

  private closeTag(): void {
    const { element, placement, body, outer, raw } = this.open.pop() as OpenTag;
    const children = raw
      ? readRawBody(raw.pieces, raw.tags, raw.language, this.input.reading)
      : body.finish();
    const nodes = this.input.toNodes(element, children, placement === 'inline');
    const parent = this.open.at(-1);
    this.body = parent?.body ?? this.top;
    const { text } = this.body;
    if (parent?.raw) parent.raw.tags.push(nodes);
    else if (placement === 'block') this.body.addOutsideContainers(nodes);
    else if (placement === 'nested') this.body.addToCurrentContainer(nodes);
    else if (text) {
      text.phrasing.addNodes(nodes);
      text.nextLine = this.lines[1];
    }
    this.body.skipContainersOpenedAfter(outer);
  }
}
