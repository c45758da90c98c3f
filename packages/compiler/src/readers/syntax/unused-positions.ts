import { forEachNode } from '../../core/ast-walker.js';
import type { Content } from '../../core/tag.js';

/** Positions are most of a tree's size, and after reading only these nodes can be reported. */
export function removeUnusedPositions(body: readonly Content[]): void {
  forEachNode(body, (node) => {
    if (node.type !== 'heading' && node.type !== 'link' && node.type !== 'image')
      node.position = undefined;
  });
}
