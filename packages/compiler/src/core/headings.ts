import { heading } from './elements.js';
import type { Registry } from './registry.js';
import type { Content } from './tag.js';

const OWN_SUBJECT = new Set(['table', 'list', 'code']);

/** Puts a heading above each run of like tags that the author has not given one. */
export function withHeadings(
  nodes: readonly Content[],
  registry: Registry,
  depth: 2 | 3 = 2,
): Content[] {
  let current: string | undefined;
  let authored = false;
  return nodes.flatMap((node) => {
    if (node.type === 'heading') authored = true;
    const label = node.type === 'tag' ? registry.tags.get(node.name)?.heading : undefined;
    if (label === undefined) {
      // A heading over a table, a list or a fence is about that, and not about the tags after it.
      if (OWN_SUBJECT.has(node.type)) authored = false;
      return [node];
    }
    const needed = label !== current && !authored;
    [current, authored] = [label, false];
    return needed ? [heading(depth, label), node] : [node];
  });
}
