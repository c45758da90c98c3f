import type { Heading } from 'mdast';
import { plainText } from '../core/plain-text.js';
import { copyPosition, type Position } from '../core/position.js';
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
 * as it is when that is undefined, and so does the content between sections. With the depth `any`,
 * the sections inside one that stays are offered too.
 */
export function mapSections(
  nodes: readonly Content[],
  depth: number | 'any',
  replace: (section: MarkdownSection) => Content | Content[] | undefined,
): Content[] {
  assertAwaited('mapSections', nodes);
  const result: Content[] = [];
  for (let index = 0; index < nodes.length; index++) {
    const heading = nodes[index] as Content;
    if (heading.type !== 'heading' || (depth !== 'any' && heading.depth !== depth)) {
      result.push(heading);
      continue;
    }
    const isInside = (node: Content | undefined): boolean =>
      node !== undefined && (node.type !== 'heading' || node.depth > heading.depth);
    let end = index + 1;
    while (isInside(nodes[end])) end++;
    const [at, body] = [copyPosition(heading.position?.start), nodes.slice(index + 1, end)];
    const replacement = replace({ heading, title: plainText([heading]), at, body });
    if (replacement) index = end - 1;
    for (const node of Array.isArray(replacement) ? replacement : [replacement ?? heading])
      result.push(node);
  }
  return result;
}
