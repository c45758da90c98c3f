import {
  AstWalker,
  isParent,
  type NodeVisitor,
  type VisitResult,
  type WalkContext,
} from '../core/ast-walker.js';
import type { Content } from '../core/tag.js';
import { toNodes, type Child } from './markdown/children.js';

export interface RewriteContext {
  siblings: readonly Content[];
  index: number;
  /** What the node's earlier siblings have become. */
  output: Content[];
}

/** For some types of node, what stands in its place. A rewriter deals with the children itself. */
export type Rewriters = {
  [T in 'text' | 'tag' | 'link' | 'image' | 'heading']?: (
    node: Extract<Content, { type: T }>,
    context: RewriteContext,
  ) => Child;
};

type Rewriter = (node: Content, context: RewriteContext) => Child;

/** This runs for every node, and a `switch` is faster than `rewriters[type]`. */
function getRewriter({ type }: Content, rewriters: Rewriters): Rewriter | undefined {
  switch (type) {
    case 'text':
      return rewriters.text as Rewriter | undefined;
    case 'tag':
      return rewriters.tag as Rewriter | undefined;
    case 'link':
      return rewriters.link as Rewriter | undefined;
    case 'image':
      return rewriters.image as Rewriter | undefined;
    case 'heading':
      return rewriters.heading as Rewriter | undefined;
    default:
      return undefined;
  }
}

function needsRewriting(nodes: readonly Content[], rewriters: Rewriters): boolean {
  for (const node of nodes) {
    if (getRewriter(node, rewriters)) return true;
    if (isParent(node) && needsRewriting(node.children, rewriters)) return true;
  }
  return false;
}

class RewritingVisitor implements NodeVisitor {
  /** The children of the copy that is being filled at each depth. */
  private readonly outputs: Content[][];

  constructor(
    result: Content[],
    private readonly rewriters: Rewriters,
    private readonly copiesAll: boolean,
  ) {
    this.outputs = [result];
  }

  matches(): boolean {
    return true;
  }

  visit(node: Content, { siblings, index, depth }: Required<WalkContext>): VisitResult {
    const output = this.outputs[depth] as Content[];
    const rewriter = getRewriter(node, this.rewriters);
    if (rewriter) toNodes(rewriter(node, { siblings, index, output }), output);
    else if (isParent(node) && (this.copiesAll || needsRewriting(node.children, this.rewriters))) {
      output.push({ ...node, children: (this.outputs[depth + 1] = []) } as Content);
      return 'continue';
    } else output.push(node);
    return 'skip-children';
  }
}

/**
 * Returns a tree with some nodes replaced. Both passes turn documents into their output this way.
 * A subtree with nothing to replace stays the document's own, unless `copiesAll` is set for a caller
 * that may change the result.
 */
export function rewriteTree(
  nodes: readonly Content[],
  rewriters: Rewriters,
  copiesAll = false,
): Content[] {
  const result: Content[] = [];
  new AstWalker([new RewritingVisitor(result, rewriters, copiesAll)]).walk(nodes);
  return result;
}
