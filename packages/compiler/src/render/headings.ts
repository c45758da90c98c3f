import type { Registry } from '../core/registry.js';
import type { Content } from '../core/tag.js';
import { heading } from './elements.js';

const NODES_THAT_OWN_A_HEADING = new Set(['table', 'list', 'code']);

/** Inserts a heading above each run of tags of the same kind, unless the author wrote one there. */
export function addTagHeadings(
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
      // A heading above a table, list or fence belongs to that node, so the tags after it still
      // need their own.
      if (NODES_THAT_OWN_A_HEADING.has(node.type)) authored = false;
      return [node];
    }
    const needed = label !== current && !authored;
    [current, authored] = [label, false];
    return needed ? [heading(depth, label), node] : [node];
  });
}
