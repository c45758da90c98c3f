// Turns paired tags and the text between them into mdast with tags in it.
import type { Content, Tag } from '../../core/tag.js';
import { fragmentOf } from './fragment.js';
import { readMark } from './marks.js';
import { pair, type Element } from './pairing.js';
import { isElement, piecesOf, type Piece } from './pieces.js';
import { endBefore, placementOf } from './placement.js';
import { proseOf, rawCodeOf, type Part } from './prose.js';
import type { Reading } from './reading.js';
import { scan } from './scanner.js';
import { listTable } from './table.js';
import { unwrap } from './unwrap.js';
import { evaluate } from './values.js';

const FENCE = /^[ \t\u00a0]*(?:```|~~~)/m;

class BodyReader {
  /** The labels of the link definitions that it has come across. */
  readonly defined = new Set<string>();

  constructor(
    private readonly reading: Reading,
    private readonly labels: ReadonlySet<string>,
  ) {}

  content(holder: Pick<Element, 'body' | 'children'>, name = '', quoted = false): Content[] {
    const reading: Reading = name === 'table' ? { ...this.reading, inTable: true } : this.reading;
    const pieces = piecesOf(holder, reading);
    const language = this.rawLanguage(name, pieces);
    const content: Content[] = [];
    let parts: Part[] = [];
    const flush = (): void => {
      if (parts.length === 0) return;
      const nodes = language
        ? rawCodeOf(parts, language, reading)
        : proseOf(parts, { reading, labels: this.labels, quoted });
      for (const node of nodes) {
        if (node.type === 'definition') this.defined.add(node.identifier);
        content.push(node);
      }
      parts = [];
    };
    for (const piece of pieces) {
      if (!isElement(piece)) {
        parts.push(piece);
        continue;
      }
      let place = name === 'table' ? 'inline' : placementOf(piece, holder.body, reading);
      if (language) place = 'block';
      if (place !== 'block') {
        parts.push({ start: piece.start, end: piece.end, nodes: this.nodes(piece, place) });
        continue;
      }
      const last = parts.at(-1);
      if (last && !('nodes' in last || 'text' in last)) last.end = endBefore(last, reading.text);
      flush();
      for (const node of this.nodes(piece, place)) content.push(node);
    }
    flush();
    // An array that grew by pushes keeps room for 17, and a large spec holds a great many of these.
    return content.slice();
  }

  private rawLanguage(name: string, pieces: readonly Piece[]): string | undefined {
    const { registry, text } = this.reading;
    const language = registry.tags.get(name)?.rawBody;
    const fenced = (piece: Piece): boolean =>
      !isElement(piece) && FENCE.test(text.slice(piece.start, piece.end));
    return language && !pieces.some(fenced) ? language : undefined;
  }

  private nodes(element: Element, place: string): Content[] {
    const { reading } = this;
    const tag = this.tag(element, place);
    if (tag.name === 'include') tag.children.unshift(...fragmentOf(tag, reading, readBody));
    else if (tag.name === 'table') tag.children = listTable(tag.children);
    else if (tag.name !== 'if') return [tag];
    return unwrap(tag, reading);
  }

  private tag(element: Element, place: string): Tag {
    const { lines, written, text } = this.reading;
    const { mark } = element;
    const quoted = place === 'nested' && />[ \t]*$/.test(text.slice(mark.start - 4, mark.start));
    const tag: Tag = {
      type: 'tag',
      name: mark.name,
      key: 0,
      attributes: {},
      children: element.body.end > mark.end ? this.content(element, mark.name, quoted) : [],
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
        tag.attributes[name] = evaluate(value, at, 'value', this.reading);
        tag.attributeAt[name] = at;
        if (typed) written.set(at, { text: typed.text, at: lines.at(typed.start) });
      }
    }
    return tag;
  }
}

/** The content of a text from an offset on. Its tags have their attributes as they were written. */
export function readBody(reading: Reading, start: number): Content[] {
  const marks = scan(reading, start).map((found) => readMark(found, reading));
  const file = { body: { start, end: reading.text.length }, children: pair(marks, reading) };
  const reader = new BodyReader(reading, new Set());
  const content = reader.content(file);
  if (reader.defined.size === 0) return content;
  // A link may come before its definition, so the file is read again with the labels known.
  const silent = { ...reading, report: (): void => undefined };
  return new BodyReader(silent, reader.defined).content(file);
}
