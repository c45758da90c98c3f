// Recognises the numbered headings of a Kiro spec, in any language.
import type { Heading, Paragraph } from 'mdast';
import { groupBy } from '../../../core/order.js';
import { plainText } from '../../../core/plain-text.js';
import type { Content } from '../../../core/tag.js';
import { repairMarkupSpaces } from '../markdown/spaces.js';

/** `Requirement 3: Title`, `要件1`, `1. Title` and `REQ-2 Title`. */
const NUMBERED =
  /^[^\p{L}\p{N}]*(\p{L}[\p{L}\p{M} -]{0,40}?)?[ -]?(\d{1,3}(?:\.\d{1,2})?[a-z]?)(?:\s*[:：.．)—–-]\s*|\s+|$)(.*)/u;

/** Lists the words that stand before the number in a spec's headings, without parsing it. */
export function findHeadingWords(text: string): string[] {
  const titles = [...repairMarkupSpaces(text).matchAll(/^#{2,4} +(.*)/gm)].map(
    ([, title = '']) => title,
  );
  const groups = groupBy(titles, (title) => NUMBERED.exec(title)?.[1] ?? '');
  groups.delete('');
  const [most] = [...groups].sort(([, a], [, b]) => b.length - a.length);
  return most && !/^(?:phase|step|part|task|property)$/i.test(most[0]) ? [most[0]] : [];
}

/** `Requirement B` is named by a letter. */
const LETTERED = /^(Requirement) ([A-Z])(?:\s*[:：.)—–-]\s*|$)(.*)/;

/** Splits a heading into its word, its number and the rest. */
export function parseTitle(title: string): RegExpExecArray | null {
  return NUMBERED.exec(title) ?? LETTERED.exec(title);
}

/**
 * Puts all requirements at one level, since a stray level would make one part of another. A line in
 * bold may stand for a heading.
 */
export function alignHeadings(nodes: readonly Content[], words: readonly string[]): Content[] {
  const isRequirement = (node: Content): node is Heading | Paragraph => {
    const isBold =
      node.type === 'paragraph' &&
      node.children.length === 1 &&
      node.children[0]?.type === 'strong';
    const word = (isBold || node.type === 'heading') && parseTitle(plainText([node]))?.[1];
    return !!word && (/^req/i.test(word) || words.includes(word));
  };
  const found = new Set<Content>(nodes.filter(isRequirement));
  const byDepth = groupBy(found, (node) => (node.type === 'heading' ? node.depth : 3));
  const [[depth] = [3 as const]] = [...byDepth].sort(([, a], [, b]) => b.length - a.length);
  return nodes.map((node) =>
    found.has(node) ? ({ ...node, type: 'heading', depth } as Heading) : node,
  );
}
