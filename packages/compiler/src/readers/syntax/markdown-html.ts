// Converts raw HTML in Markdown. Allowed elements become nodes, comments are dropped, and
// everything else is shown as text.
import type { Html } from 'mdast';
import { loadHtmlParser } from '../../core/libraries.js';
import { MAX_DEPTH } from '../../core/limits.js';
import { PHRASING_PARENTS } from '../../core/plain-text.js';
import type { Content } from '../../core/tag.js';
import { fence } from '../../render/elements.js';
import { toBlockContent, toNodes, toPhrasingContent } from '../../render/markdown/children.js';
import {
  convertHtmlElement,
  isAllowedElement,
  isBlockElement,
  isVoid,
} from './markdown-elements.js';

const COMMENT_OR_TAG =
  /(<!--.*?(?:-->|$)|<\/?[a-z][\w-]*(?:\s(?:[^<>"']|"[^"<]*"|'[^'<]*')*)?\/?>)/is;
const TAG_NAME = /^<(\/?)([a-z][\w-]*)(?=[\s/>])/i;
/** Elements that are closed implicitly by the next element of the same name. */
const IMPLICITLY_CLOSED = new Set(['li', 'dt', 'dd', 'td', 'th', 'tr', 'p']);

interface OpenElement {
  name: string;
  source: string;
  origin: Html;
  children: Content[];
}

function parseHtmlPiece(source: string): { attributes: Record<string, string>; text: string } {
  const result = { attributes: {}, text: '' };
  new (loadHtmlParser().Parser)({
    onopentag: (_, attributes) => (result.attributes = attributes),
    ontext: (text) => (result.text += text),
  }).end(source);
  return result;
}

/**
 * Pairs opening and closing HTML tags among the children of one node, because the Markdown parser
 * returns each tag as a separate node.
 */
class ElementStack {
  private readonly top: Content[] = [];
  private readonly open: OpenElement[] = [];

  constructor(private readonly inSentence: boolean) {}

  add(node: Content | string): void {
    toNodes(node, this.open.at(-1)?.children ?? this.top);
  }

  addHtml(origin: Html): void {
    const first = TAG_NAME.exec(origin.value.trimStart())?.[2]?.toLowerCase();
    if (first && !isAllowedElement(first) && origin.value.includes('\n') && !this.inSentence) {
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
    while (start > 0 && toBlockContent(children[start - 1])[0] !== children[start - 1]) start--;
    toNodes(toBlockContent(children.splice(start)), children);
  }

  private addText(source: string): void {
    const text = source.includes('&')
      ? parseHtmlPiece(source.replaceAll('<', '&lt;')).text
      : source;
    if (text.trim() || !text.includes('\n')) this.add(text.replace(/\s+/g, ' '));
  }

  private addTag(source: string, origin: Html): void {
    const [, slash, written = ''] = TAG_NAME.exec(source) ?? [];
    const name = written.toLowerCase();
    const opened = this.open.findLastIndex((element) => element.name === name);
    const misplaced = slash ? opened === -1 : this.open.length >= MAX_DEPTH;
    if (!isAllowedElement(name) || misplaced || (this.inSentence && isBlockElement(name))) {
      this.add(source);
    } else if (slash) this.closeFrom(opened, true);
    else if (isVoid(name)) this.add(this.build({ name, source, origin, children: [] }));
    else {
      if (IMPLICITLY_CLOSED.has(name) && this.open.at(-1)?.name === name)
        this.closeFrom(opened, true);
      this.open.push({ name, source, origin, children: [] });
    }
  }

  private closeFrom(index: number, byTag: boolean): void {
    for (let element; this.open.length > index && (element = this.open.pop());) {
      const closed = byTag && this.open.length === index;
      if (closed || isBlockElement(element.name)) this.add(this.build(element));
      // An unclosed inline element, such as `<var>` or `<a>`, is a placeholder in a sentence, so it
      // stays text.
      else for (const node of [element.source, ...element.children]) this.add(node);
    }
  }

  private build({ name, source, origin, children }: OpenElement): Content {
    return {
      ...convertHtmlElement(name, parseHtmlPiece(source).attributes, children),
      position: origin.position,
    };
  }
}

export function convertRawHtml(children: Content[], parentType: string): Content[] {
  if (!children.some((node) => node.type === 'html')) return children;
  const inSentence = PHRASING_PARENTS.has(parentType);
  const stack = new ElementStack(inSentence);
  for (const node of children) {
    if (node.type === 'html') stack.addHtml(node);
    else stack.add(node);
  }
  return inSentence ? toPhrasingContent(stack.finish()) : toBlockContent(stack.finish());
}
