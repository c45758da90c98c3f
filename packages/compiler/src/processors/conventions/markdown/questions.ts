// Marks the open questions of a spec or a plan, so that they are listed with the other markers.
import type { PhrasingContent } from 'mdast';
import { forEachNode } from '../../../core/ast-walker.js';
import { plainText } from '../../../core/plain-text.js';
import type { DocumentPart } from '../../../core/reader.js';
import type { Content } from '../../../core/tag.js';
import { mapSections } from '../../../readers/sections.js';
import { paragraph } from '../../../render/elements.js';
import { getEnd, getStart } from './nodes.js';

const OPENING = /\[NEEDS CLARIFICATION[:：]\s*/;
const QUESTION = { type: 'question' };

/** Finds the `]` that closes a bracket which is open before `nodes`. */
function findClosing(
  nodes: readonly PhrasingContent[],
): { index: number; offset: number } | undefined {
  let depth = 1;
  for (const [index, node] of nodes.entries()) {
    if (node.type !== 'text') continue;
    for (const { 0: bracket, index: offset } of node.value.matchAll(/[[\]]/g))
      if ((depth += bracket === '[' ? 1 : -1) === 0) return { index, offset };
  }
  return undefined;
}

/** `from` is the offset in the file at which to look for the next question. */
function markBrackets(
  nodes: PhrasingContent[],
  from: number,
  source: DocumentPart,
): PhrasingContent[] {
  const start = nodes.findIndex((node) => node.type === 'text' && OPENING.test(node.value));
  const first = nodes[start];
  const opening = first?.type === 'text' && OPENING.exec(first.value);
  if (!opening) return nodes;
  const toText = (value: string): PhrasingContent[] => (value ? [{ type: 'text', value }] : []);
  const rest = [
    ...toText(first.value.slice(opening.index + opening[0].length)),
    ...nodes.slice(start + 1),
  ];
  const closing = findClosing(rest);
  const last = rest[closing?.index ?? -1];
  if (!closing || last?.type !== 'text') return nodes;
  const offset = Math.max(from, source.file.text.indexOf(opening[0].trim(), from));
  const marker = source.createTag('marker', {
    at: source.positionAt(offset),
    attributes: QUESTION,
    inline: true,
    body: paragraph(rest.slice(0, closing.index), toText(last.value.slice(0, closing.offset))),
  });
  const after = [...toText(last.value.slice(closing.offset + 1)), ...rest.slice(closing.index + 1)];
  const before = [...nodes.slice(0, start), ...toText(first.value.slice(0, opening.index))];
  return [...before, marker, ...markBrackets(after, offset + 1, source)];
}

/** Marks each `[NEEDS CLARIFICATION: …]`, and each bullet of a section "Open Questions". */
export function markQuestions(nodes: readonly Content[], source: DocumentPart): void {
  const { text } = source.file;
  if (OPENING.test(text)) {
    forEachNode(nodes, (node) => {
      if (
        node.type === 'paragraph' ||
        node.type === 'tableCell' ||
        node.type === 'strong' ||
        node.type === 'emphasis'
      )
        node.children = markBrackets(node.children, node.position?.start.offset ?? 0, source);
    });
  }
  if (!/open questions/i.test(text)) return;
  mapSections(nodes, 'any', ({ title, body }) => {
    if (!/^[\d. ]*open questions$/i.test(title)) return undefined;
    for (const item of body.flatMap((node) => (node.type === 'list' ? node.children : []))) {
      const [first] = item.children;
      const isAnswered =
        item.checked === true ||
        (first?.type === 'paragraph' && first.children[0]?.type === 'delete') ||
        /^(?:none|n\/a)\b|\bresolved\b/i.test(plainText(item.children));
      if (!first || isAnswered) continue;
      const place = { at: getStart(first), end: getEnd(item) };
      item.children = [
        source.createTag('marker', { ...place, attributes: QUESTION, body: item.children }),
      ];
    }
    return body;
  });
}
