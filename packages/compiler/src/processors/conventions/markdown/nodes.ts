// Small operations on the Markdown tree that the conventions' readers share.
import type { Heading, List, ListItem, PhrasingContent } from 'mdast';
import { isParent } from '../../../core/ast-walker.js';
import { copyPosition, type Position } from '../../../core/position.js';
import type { DocumentPart } from '../../../core/reader.js';
import type { Content } from '../../../core/tag.js';
import { paragraph, strong } from '../../../render/elements.js';
import { replaceNoBreakSpaces } from './spaces.js';

export function getStart(node: Content): Position {
  return node.type === 'tag' ? node.at : copyPosition(node.position?.start);
}

export function getEnd(node: Content): Position {
  return node.type === 'tag' ? node.end : copyPosition(node.position?.end);
}

/** Returns the first line of a node as it is written, from the node's start. */
export function getFirstLine({ position }: Content, { file }: DocumentPart): string {
  const start = position?.start.offset ?? 0;
  return replaceNoBreakSpaces(file.text.slice(start, file.text.indexOf('\n', start) >>> 0));
}

/** Returns the text of phrasing content with its white space as it is. */
export function getInlineText(node: Content | undefined): string {
  if (!node) return '';
  if ('value' in node) return node.value;
  return isParent(node) ? node.children.map(getInlineText).join('') : '';
}

/** Removes what `prefix` matches at the start of the first paragraph, across its emphasis. */
export function stripPrefix(blocks: readonly Content[], prefix: RegExp): Content[] {
  const [first, ...rest] = blocks;
  if (first?.type !== 'paragraph') return [...blocks];
  let left = prefix.exec(getInlineText(first))?.[0].length ?? 0;
  const strip = (nodes: readonly PhrasingContent[]): PhrasingContent[] =>
    nodes.flatMap((node) => {
      if (left === 0) return node;
      if ('value' in node) {
        const value = node.value.slice(left);
        left = Math.max(0, left - node.value.length);
        return value ? { ...node, value } : [];
      }
      if (!isParent(node)) return node;
      const children = strip(node.children as PhrasingContent[]);
      return children.length > 0 ? ({ ...node, children } as PhrasingContent) : [];
    });
  const children = strip(first.children);
  return children.length > 0 ? [{ ...first, children }, ...rest] : rest;
}

/**
 * Prepares blocks to be the body of an item. A heading there would stand in the page's outline, and
 * a rule at the end only separated the item from the next.
 */
export function toItemBody(blocks: readonly Content[]): Content[] {
  const body = blocks.map((node) =>
    node.type === 'heading'
      ? { ...paragraph(strong(node.children)), position: node.position }
      : node,
  );
  while (body.at(-1)?.type === 'thematicBreak') body.pop();
  return body;
}

/** Replaces some items of a list. The others stay in lists between the replacements. */
export function mapListItems(
  list: List,
  replace: (item: ListItem, index: number) => Content[] | undefined,
): Content[] {
  const result: Content[] = [];
  let rest: List | undefined;
  for (const [index, item] of list.children.entries()) {
    const replacement = replace(item, index);
    if (replacement) {
      result.push(...replacement);
      rest = undefined;
    } else if (rest) rest.children.push(item);
    else {
      const start = list.ordered ? (list.start ?? 1) + index : list.start;
      result.push((rest = { ...list, start, children: [item] }));
    }
  }
  return result;
}

export function demoteHeadings(nodes: readonly Content[]): Content[] {
  return nodes.map((node) =>
    node.type === 'heading'
      ? { ...node, depth: Math.min(node.depth + 1, 6) as Heading['depth'] }
      : node,
  );
}

/** Splits each paragraph before the lines that `start` matches, since items may lack blank lines. */
export async function splitParagraphs(
  nodes: readonly Content[],
  start: RegExp,
  source: DocumentPart,
): Promise<Content[]> {
  const separator = new RegExp(`(?<=\\n)(?=${start.source})`);
  const result: Content[] = [];
  for (const node of nodes) {
    let offset = node.position?.start.offset ?? 0;
    const text =
      node.type === 'paragraph' ? source.file.text.slice(offset, node.position?.end.offset) : '';
    const pieces = text.split(separator);
    if (pieces.length === 1) result.push(node);
    else {
      for (const piece of pieces) {
        result.push(...(await source.parseMarkdown(piece, source.positionAt(offset))));
        offset += piece.length;
      }
    }
  }
  return result;
}
