import { MAX_DEPTH } from '@starspec/compiler/base';
import { getFirstLine, getLastLine, listChildren } from '../syntax/nodes.js';
import type { SyntaxNode } from '../syntax/parse.js';
import { declare, type DeclarationContext, type TestHeader } from './declaration.js';

/** What a language makes of one node. The children of a node that it passes over are searched. */
export interface NodeReading {
  /** The test or group that the node declares. */
  header?: TestHeader | undefined;
  /** Where the declaration starts, if its annotations stand before the node. */
  start?: SyntaxNode | undefined;
  /** What changes for the declarations inside the node. */
  context?: Partial<DeclarationContext>;
  /** The nodes to search for more declarations. By default, all of the node's children. */
  inner?: readonly SyntaxNode[];
}

export type NodeReader = (node: SyntaxNode, context: DeclarationContext) => NodeReading | undefined;

/** Adds the tests and groups in a syntax tree to `context.parent`. */
export function collectDeclarations(
  node: SyntaxNode,
  context: DeclarationContext,
  read: NodeReader,
  depth = 0,
): void {
  if (depth > MAX_DEPTH) return;
  const { header, start = node, context: changes, inner } = read(node, context) ?? {};
  let inside = changes ? { ...context, ...changes } : context;
  if (header) inside = { parent: declare(header, inside, getFirstLine(start), getLastLine(node)) };
  for (const child of inner ?? listChildren(node))
    collectDeclarations(child, inside, read, depth + 1);
}

export function getFieldText(node: SyntaxNode, field: string): string {
  return node.childForFieldName(field)?.text ?? '';
}

/** Returns the text of `node` between two offsets of the file. */
export function sliceNode(node: SyntaxNode, start: number, end: number): string {
  return node.text.slice(start - node.startIndex, end - node.startIndex);
}
