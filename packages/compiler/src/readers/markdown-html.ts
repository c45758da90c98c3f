// Raw HTML in Markdown. Harmless elements become nodes, comments go, and all else shows as text.
import { Parser } from 'htmlparser2';
import type { Html } from 'mdast';
import { blocks, fence, nodesOf, phrasing } from '../core/elements.js';
import { MAX_DEPTH } from '../core/limits.js';
import { PHRASING_PARENTS } from '../core/plain-text.js';
import type { Content } from '../core/tag.js';
import { elementOf, isBlockElement, isHarmless, isVoid } from './markdown-elements.js';

const COMMENT_OR_TAG =
  /(<!--.*?(?:-->|$)|<\/?[a-z][\w-]*(?:\s(?:[^<>"']|"[^"<]*"|'[^'<]*')*)?\/?>)/is;
const TAG_NAME = /^<(\/?)([a-z][\w-]*)(?=[\s/>])/i;
/** Elements that the next of their kind closes. */
const SELF_CLOSING = new Set(['li', 'dt', 'dd', 'td', 'th', 'tr', 'p']);

interface OpenElement {
  name: string;
  source: string;
  origin: Html;
  children: Content[];
}

function read(source: string): { attributes: Record<string, string>; text: string } {
  const result = { attributes: {}, text: '' };
  new Parser({
    onopentag: (_, attributes) => (result.attributes = attributes),
    ontext: (text) => (result.text += text),
  }).end(source);
  return result;
}

/** Pairs the tags among the children of one node. Markdown hands them over one by one. */
class ElementStack {
  private readonly top: Content[] = [];
  private readonly open: OpenElement[] = [];

  constructor(private readonly inSentence: boolean) {}

  add(node: Content | string): void {
    nodesOf(node, this.open.at(-1)?.children ?? this.top);
  }

  addHtml(origin: Html): void {
    const first = TAG_NAME.exec(origin.value.trimStart())?.[2]?.toLowerCase();
    if (first && !isHarmless(first) && origin.value.includes('\n') && !this.inSentence) {
      this.add(fence(origin.value, 'html'));
      return;
    }
    origin.value.split(COMMENT_OR_TAG).forEach((piece, index) => {
      if (index % 2 === 0) this.addText(piece);
      else if (!piece.startsWith('<!--')) this.addTag(piece, origin);
    });
    // Two HTML blocks in a row are two paragraphs.
    if (!this.inSentence) this.endParagraph();
  }

  finish(): Content[] {
    this.closeFrom(0, false);
    return this.top;
  }

  private endParagraph(): void {
    const children = this.open.at(-1)?.children ?? this.top;
    let start = children.length;
    while (start > 0 && blocks(children[start - 1])[0] !== children[start - 1]) start--;
    nodesOf(blocks(children.splice(start)), children);
  }

  private addText(source: string): void {
    const text = source.includes('&') ? read(source.replaceAll('<', '&lt;')).text : source;
    if (text.trim() || !text.includes('\n')) this.add(text.replace(/\s+/g, ' '));
  }

  private addTag(source: string, origin: Html): void {
    const [, slash, written = ''] = TAG_NAME.exec(source) ?? [];
    const name = written.toLowerCase();
    const opened = this.open.findLastIndex((element) => element.name === name);
    const misplaced = slash ? opened === -1 : this.open.length >= MAX_DEPTH;
    if (!isHarmless(name) || misplaced || (this.inSentence && isBlockElement(name))) {
      this.add(source);
    } else if (slash) this.closeFrom(opened, true);
    else if (isVoid(name)) this.add(this.build({ name, source, origin, children: [] }));
    else {
      if (SELF_CLOSING.has(name) && this.open.at(-1)?.name === name) this.closeFrom(opened, true);
      this.open.push({ name, source, origin, children: [] });
    }
  }

  private closeFrom(index: number, byTag: boolean): void {
    for (let element; this.open.length > index && (element = this.open.pop());) {
      const closed = byTag && this.open.length === index;
      if (closed || isBlockElement(element.name)) this.add(this.build(element));
      // A `<var>` or `<a>` that nothing closes is a placeholder in a sentence.
      else for (const node of [element.source, ...element.children]) this.add(node);
    }
  }

  private build({ name, source, origin, children }: OpenElement): Content {
    return { ...elementOf(name, read(source).attributes, children), position: origin.position };
  }
}

export function withoutHtml(children: Content[], parentType: string): Content[] {
  if (!children.some((node) => node.type === 'html')) return children;
  const inSentence = PHRASING_PARENTS.has(parentType);
  const stack = new ElementStack(inSentence);
  for (const node of children) {
    if (node.type === 'html') stack.addHtml(node);
    else stack.add(node);
  }
  return inSentence ? phrasing(stack.finish()) : blocks(stack.finish());
}
