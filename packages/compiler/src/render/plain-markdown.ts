// A fast path for serialising Markdown. Most prose needs no escaping, and mdast-util-to-markdown
// spends far longer finding that out than writing it. These functions return what the library would
// for such prose, and undefined for anything else.
import type { MdxJsxTextElement } from 'mdast-util-mdx';
import { isParent } from '../core/ast-walker.js';
import type { Content } from '../core/tag.js';

/** Characters that may mean something to Markdown, GFM, MDX or a directive. */
const SPECIAL = /[^\p{L}\p{M}\p{N} ,;'"?%/()=$^+.:°·–—’‘“”…→-]|:(?! )|[Ww]\.[\w.-]/u;
/** A quicker test that most texts pass, since it needs no Unicode tables. */
const NOT_SIMPLE = /[^a-zA-Z\d ,.-]|[Ww]\./;
const LINE_START = /^(?:[\p{L}`"([<]|\*\*?\p{L}|\d+(?![\d.)]))/u;
const PLAIN_CODE = /^[^\s`|](?:[^\n\r`|]*[^\s`|])?$/;
const PLAIN_URL = /^(?:[a-z\d/#%.?=-])+$/i;
const WORD_EDGES = /^[a-z\d](?:.*[a-z\d?])?$/i;
const BESIDE_EMPHASIS = /^[ \n.,;?()'"]?$/;

/** Returns the opening tag of an element, without the final `>`. */
export type OpeningTagWriter = (element: MdxJsxTextElement) => string;

function isSpecial(text: string): boolean {
  return NOT_SIMPLE.test(text) && SPECIAL.test(text);
}

function getEdgeCharacter(node: Content | undefined, at: 0 | -1): string {
  return node ? (node.type === 'text' && node.value.at(at)) || node.type : '';
}

function serialisePlainNode(
  nodes: readonly Content[],
  index: number,
  opening?: OpeningTagWriter,
): string | undefined {
  const node = nodes[index] as Content;
  if (node.type === 'text') {
    const value = node.value.includes('\n') ? node.value.replaceAll('\n', ' ') : node.value;
    return isSpecial(value) ? undefined : value;
  }
  if (node.type === 'inlineCode') {
    const apart = index === 0 || nodes[index - 1]?.type !== 'inlineCode';
    return apart && PLAIN_CODE.test(node.value) ? `\`${node.value}\`` : undefined;
  }
  const inner =
    node.type !== 'tag' && isParent(node)
      ? serialisePlainPhrasing(node.children, opening)
      : undefined;
  if (inner === undefined) return undefined;
  if (node.type === 'link') {
    return PLAIN_URL.test(node.url) && !node.title && !inner.includes('](')
      ? `[${inner}](${node.url})`
      : undefined;
  }
  if (node.type === 'mdxJsxTextElement' && opening) {
    return inner ? `${opening(node)}>${inner}</${node.name}>` : `${opening(node)} />`;
  }
  if ((node.type !== 'strong' && node.type !== 'emphasis') || !WORD_EDGES.test(inner))
    return undefined;
  const beside = [getEdgeCharacter(nodes[index - 1], -1), getEdgeCharacter(nodes[index + 1], 0)];
  const stars = node.type === 'strong' ? '**' : '*';
  return beside.every((edge) => BESIDE_EMPHASIS.test(edge)) ? stars + inner + stars : undefined;
}

export function serialisePlainPhrasing(
  nodes: readonly Content[],
  opening?: OpeningTagWriter,
): string | undefined {
  let text = '';
  for (let index = 0; index < nodes.length; index++) {
    const part = serialisePlainNode(nodes, index, opening);
    // A bracket straight after a link would be read as part of it.
    const followsLink = index > 0 && nodes[index - 1]?.type === 'link';
    if (part === undefined || (followsLink && part.startsWith('('))) return undefined;
    text += part;
  }
  return text;
}

/**
 * Serialises phrasing content that fills a whole line. More characters are special at the start and
 * end of a line.
 */
export function serialisePlainLine(
  nodes: readonly Content[],
  opening?: OpeningTagWriter,
): string | undefined {
  const text = serialisePlainPhrasing(nodes, opening);
  const last = nodes.at(-1);
  if (!text || (last?.type === 'text' && /\s/.test(last.value.slice(-1)))) return undefined;
  // Most lines start with an element, so that is checked first. Running the regex would make the
  // engine flatten the concatenated string.
  return nodes[0]?.type === 'mdxJsxTextElement' || LINE_START.test(text) ? text : undefined;
}
