// satteri lets no link hold a footnote, so it reads `[text[^1]](target)` as text, and the target
// would go unchecked. Such a footnote is hidden from it as an HTML tag of the same length.
import type { FootnoteReference, Nodes, Root } from 'mdast';

/** Finds the footnotes that stand inside a pair of brackets that was read as text, by their offsets. */
function findBracketedFootnotes(root: Root): Map<number, FootnoteReference> {
  const found = new Map<number, FootnoteReference>();
  let open: FootnoteReference[][] = [];
  const visit = (node: Nodes): void => {
    if (node.type === 'paragraph' || node.type === 'heading' || node.type === 'tableCell')
      open = [];
    if (node.type === 'footnoteReference') open.at(-1)?.push(node);
    if ('children' in node) node.children.forEach(visit);
    if (node.type !== 'text') return;
    for (const [bracket] of node.value.matchAll(/[[\]]/g)) {
      if (bracket === '[') open.push([]);
      else for (const each of open.pop() ?? []) found.set(each.position?.start.offset ?? 0, each);
    }
  };
  visit(root);
  return found;
}

function maskFootnotes(text: string, footnotes: ReadonlyMap<number, FootnoteReference>): string {
  let masked = '';
  for (const [start, { position }] of [...footnotes].sort(([a], [b]) => a - b)) {
    const length = (position?.end.offset ?? 0) - start;
    masked += `${text.slice(masked.length, start)}<${'x'.repeat(length - 2)}>`;
  }
  return masked + text.slice(masked.length);
}

/** Puts each footnote in the place of its mask, and returns how many were put back. */
function restoreFootnotes(node: Nodes, footnotes: ReadonlyMap<number, FootnoteReference>): number {
  if (!('children' in node)) return 0;
  let count = 0;
  for (const [index, child] of node.children.entries()) {
    const footnote = child.type === 'html' && footnotes.get(child.position?.start.offset ?? -1);
    if (footnote) node.children[index] = footnote;
    count += footnote ? 1 : restoreFootnotes(child, footnotes);
  }
  return count;
}

/** Parses a text, and parses it again if the text of a link may hold a footnote. */
export function parseWithFootnotesInLinks(text: string, parse: (text: string) => Root): Root {
  const first = parse(text);
  if (!text.includes('[^')) return first;
  const footnotes = findBracketedFootnotes(first);
  if (footnotes.size === 0) return first;
  const second = parse(maskFootnotes(text, footnotes));
  // A mask that became part of something else, such as an image's text, would lose its footnote.
  return restoreFootnotes(second, footnotes) === footnotes.size ? second : first;
}
