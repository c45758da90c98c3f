import { AstWalker, isParent, type NodeVisitor } from '../core/ast-walker.js';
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

/** Copies a tree with some nodes replaced. Both passes turn documents into their output this way. */
export function rewriteTree(nodes: readonly Content[], rewriters: Rewriters): Content[] {
  const result: Content[] = [];
  /** The children of the copy that is being filled at each depth. */
  const outputs = [result];
  const replacer: NodeVisitor = {
    matches: ({ type }) => rewriters[type] !== undefined,
    visit(node, { siblings, index, depth }) {
      const output = outputs[depth] as Content[];
      toNodes((rewriters[node.type] as Rewriter)(node, { siblings, index, output }), output);
      return 'skip-children';
    },
  };
  const copier: NodeVisitor = {
    matches: ({ type }) => rewriters[type] === undefined,
    visit(node, { depth }) {
      const copy = isParent(node) ? { ...node, children: (outputs[depth + 1] = []) } : node;
      outputs[depth]?.push(copy);
      return 'continue';
    },
  };
  new AstWalker([replacer, copier]).walk(nodes);
  return result;
}
