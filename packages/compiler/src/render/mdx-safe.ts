// This module rewrites the nodes that Markdown syntax cannot express safely, so that text is never
// parsed as markup.
import type { Content } from '../core/tag.js';
import { inline } from './elements.js';

const ELEMENTS: Partial<Record<string, string>> = {
  strong: 'strong',
  emphasis: 'em',
  delete: 'del',
};
const DROPPED_WHEN_EMPTY = new Set([
  'paragraph',
  'heading',
  'list',
  'blockquote',
  ...Object.keys(ELEMENTS),
]);
const LINE_ENDS = /[\n\r\u2028\u2029]/g;

interface Ancestry {
  cell?: boolean;
  link?: boolean;
}

function append(node: Content, into: Content[]): void {
  const last = into.at(-1);
  if (node.type === 'text' && last?.type === 'text') {
    into[into.length - 1] = { type: 'text', value: last.value + node.value };
  } else into.push(node);
}

function getEdgeCharacter(node: Content | undefined, at: 0 | -1): string | undefined {
  if (!node) return ' ';
  if (node.type === 'text') return node.value.at(at);
  return node.type === 'inlineCode' || node.type === 'link' ? '`' : undefined;
}

/**
 * Checks whether `*` and `~` would be parsed back as this emphasis, which depends on the characters
 * next to them.
 */
function canUseDelimiters(
  inner: readonly Content[],
  before: Content | undefined,
  after: Content | undefined,
): boolean {
  const inside = [getEdgeCharacter(inner[0], 0), getEdgeCharacter(inner.at(-1), -1)];
  const outside = [getEdgeCharacter(before, -1), getEdgeCharacter(after, 0)];
  return (
    inside.every((char) => char && /[\p{L}\d`.:,?!)('"]/u.test(char)) &&
    outside.every((char) => char && /[ .,:;?)('"]/.test(char))
  );
}

function addSafeNode(node: Content, into: Content[], ancestry: Ancestry): void {
  if (node.type === 'text' || node.type === 'html') {
    if (node.value) append({ type: 'text', value: node.value.replace(LINE_ENDS, ' ') }, into);
  } else if (node.type === 'break') into.push(inline('br', {}));
  else if (node.type === 'inlineCode') {
    const value = node.value.replace(LINE_ENDS, ' ');
    const risky = (ancestry.cell && value.includes('|')) || into.at(-1)?.type === 'inlineCode';
    if (value) into.push(risky ? inline('code', {}, value) : { type: 'inlineCode', value });
  } else if (node.type === 'code') {
    into.push({ ...node, lang: /^[\w+#.-]+/.exec(node.lang ?? '')?.[0] });
  } else if (!('children' in node)) into.push(node);
  else if (node.type === 'tag' || (node.type === 'link' && ancestry.link)) {
    for (const child of node.children) addSafeNode(child, into, ancestry);
  } else {
    const inner =
      node.type === 'link'
        ? { ...ancestry, link: true }
        : node.type === 'tableCell'
          ? { cell: true }
          : ancestry;
    const children = makeMdxSafe(node.children, inner);
    if (children.length > 0 || !DROPPED_WHEN_EMPTY.has(node.type))
      into.push({ ...node, children } as Content);
  }
}

export function makeMdxSafe(nodes: readonly Content[], ancestry: Ancestry = {}): Content[] {
  const result: Content[] = [];
  for (const node of nodes) addSafeNode(node, result, ancestry);
  for (const [index, node] of result.entries()) {
    const name = ELEMENTS[node.type];
    if (
      name &&
      'children' in node &&
      !canUseDelimiters(node.children, result[index - 1], result[index + 1])
    ) {
      result[index] = inline(name, {}, node.children);
    }
  }
  return result;
}
