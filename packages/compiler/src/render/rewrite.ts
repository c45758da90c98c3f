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
  [T in Content['type']]?: (node: Extract<Content, { type: T }>, context: RewriteContext) => Child;
};

type Rewriter = (node: Content, context: RewriteContext) => Child;

/** Whether any node at any depth has a type that is a key of `types`. */
export function holdsType(
  nodes: readonly Content[],
  types: Partial<Record<Content['type'], unknown>>,
): boolean {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as Content;
    if (types[node.type] || (isParent(node) && holdsType(node.children, types))) return true;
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
    const rewriter = this.rewriters[node.type] as Rewriter | undefined;
    if (rewriter) toNodes(rewriter(node, { siblings, index, output }), output);
    else if (isParent(node) && (this.copiesAll || holdsType(node.children, this.rewriters))) {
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
