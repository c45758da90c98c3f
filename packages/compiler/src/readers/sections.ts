import type { Heading } from 'mdast';
import { plainText } from '../core/plain-text.js';
import { FILE_START, type Position } from '../core/position.js';
import type { Content } from '../core/tag.js';
import { assertAwaited } from './helpers/check-input.js';

/** A heading, and all that follows it up to the next heading of the same or a higher level. */
export interface MarkdownSection {
  heading: Heading;
  /** The heading as plain text. */
  title: string;
  /** Where the heading starts. */
  at: Position;
  /** The content below the heading. */
  body: Content[];
}

/**
 * Replaces each section whose heading has this depth with what `replace` returns. A section stays
 * as it is when that is undefined, and so does the content between sections.
 */
export function mapSections(
  nodes: readonly Content[],
  depth: number,
  replace: (section: MarkdownSection) => Content | Content[] | undefined,
): Content[] {
  assertAwaited('mapSections', nodes);
  const groups: Content[][] = [[]];
  for (const node of nodes) {
    if (node.type === 'heading' && node.depth <= depth) groups.push([]);
    groups.at(-1)?.push(node);
  }
  return groups.flatMap((group) => {
    const [heading, ...body] = group;
    if (heading?.type !== 'heading' || heading.depth !== depth) return group;
    const { line, column } = heading.position?.start ?? FILE_START;
    return replace({ heading, title: plainText([heading]), at: { line, column }, body }) ?? group;
  });
}
