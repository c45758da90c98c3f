// Turns paired tags and the text between them into mdast with tags in it.
import type { Content, Tag } from '../../core/tag.js';
import { readFragment } from './fragment.js';
import { pairTags, type TagElement } from './pairing.js';
import { isTagElement, splitIntoPieces, type BodyPiece } from './pieces.js';
import { findProseEnd, getTagPlacement } from './placement.js';
import { readProseParts, readRawCode, type ProsePart } from './prose.js';
import type { ReadingState } from './reading-state.js';
import { scanTags } from './scanner.js';
import { convertListTable } from './table.js';
import { readTagToken } from './tag-token.js';
import { unwrapTag } from './unwrap.js';
import { evaluateValue } from './values.js';

const FENCE = /^[ \t\u00a0]*(?:```|~~~)/m;

class BodyReader {
  /** The labels of the link definitions that it has come across. */
  readonly defined = new Set<string>();

  constructor(
    private readonly reading: ReadingState,
    private readonly labels: ReadonlySet<string>,
  ) {}

  readContent(parent: Pick<TagElement, 'body' | 'children'>, name = '', quoted = false): Content[] {
    const reading: ReadingState =
      name === 'table' ? { ...this.reading, inTable: true } : this.reading;
    const pieces = splitIntoPieces(parent, reading);
    const language = this.getRawLanguage(name, pieces);
    const content: Content[] = [];
    let parts: ProsePart[] = [];
    const flush = (): void => {
      if (parts.length === 0) return;
      const nodes = language
        ? readRawCode(parts, language, reading)
        : readProseParts(parts, { reading, labels: this.labels, quoted });
      for (const node of nodes) {
        if (node.type === 'definition') this.defined.add(node.identifier);
        content.push(node);
      }
      parts = [];
    };
    for (const piece of pieces) {
      if (!isTagElement(piece)) {
        parts.push(piece);
        continue;
      }
      let place = name === 'table' ? 'inline' : getTagPlacement(piece, parent.body, reading);
      if (language) place = 'block';
      if (place !== 'block') {
        parts.push({ start: piece.start, end: piece.end, nodes: this.readNodes(piece, place) });
        continue;
      }
      const last = parts.at(-1);
      if (last && !('nodes' in last || 'text' in last)) last.end = findProseEnd(last, reading.text);
      flush();
      for (const node of this.readNodes(piece, place)) content.push(node);
    }
    flush();
    // The copy saves memory: an array that grew by `push` reserves room for 17 entries, and a large
    // spec has many such arrays.
    return content.slice();
  }

  private getRawLanguage(name: string, pieces: readonly BodyPiece[]): string | undefined {
    const { registry, text } = this.reading;
    const language = registry.tags.get(name)?.rawBody;
    const hasFence = (piece: BodyPiece): boolean =>
      !isTagElement(piece) && FENCE.test(text.slice(piece.start, piece.end));
    return language && !pieces.some(hasFence) ? language : undefined;
  }

  private readNodes(element: TagElement, place: string): Content[] {
    const { reading } = this;
    const tag = this.readTag(element, place);
    if (tag.name === 'include') tag.children.unshift(...readFragment(tag, reading, readBody));
    else if (tag.name === 'table') tag.children = convertListTable(tag.children);
    else if (tag.name !== 'if') return [tag];
    return unwrapTag(tag, reading);
  }

  private readTag(element: TagElement, place: string): Tag {
    const { lines, written, text } = this.reading;
    const { mark } = element;
    const quoted = place === 'nested' && />[ \t]*$/.test(text.slice(mark.start - 4, mark.start));
    const tag: Tag = {
      type: 'tag',
      name: mark.name,
      key: 0,
      attributes: {},
      children: element.body.end > mark.end ? this.readContent(element, mark.name, quoted) : [],
      scope: 'both',
      inline: place === 'inline',
      at: lines.at(mark.start),
      end: lines.at(element.end),
      attributeAt: {},
      id: undefined,
      anchor: undefined,
    };
    if (mark.faulty) tag.faulty = true;
    for (const { name, value, start, typed } of mark.attributes) {
      const at = lines.at(start);
      if (Object.hasOwn(tag.attributeAt, name)) {
        const message = `The attribute ${name} is given twice.`;
        this.reading.report({ code: 'tag-syntax', at, message, hint: 'Remove one of them.' });
      } else if (name !== '__proto__') {
        tag.attributes[name] = evaluateValue(value, at, 'value', this.reading);
        tag.attributeAt[name] = at;
        if (typed) written.set(at, { text: typed.text, at: lines.at(typed.start) });
      }
    }
    return tag;
  }
}

/**
 * Reads the text from the offset `start` on. The attributes of its tags are still as they were
 * written, and have not been checked.
 */
export function readBody(reading: ReadingState, start: number): Content[] {
  const marks = scanTags(reading, start).map((found) => readTagToken(found, reading));
  const file = { body: { start, end: reading.text.length }, children: pairTags(marks, reading) };
  const reader = new BodyReader(reading, new Set());
  const content = reader.readContent(file);
  if (reader.defined.size === 0) return content;
  // A link may come before its definition, so the file is read again with the labels known.
  const silent = { ...reading, report: (): void => undefined };
  return new BodyReader(silent, reader.defined).readContent(file);
}
