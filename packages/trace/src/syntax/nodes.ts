import type { SyntaxNode } from './parse.js';

export const COMMENT_TYPES = ['comment', 'line_comment', 'block_comment'];

export function isComment(node: SyntaxNode): boolean {
  return COMMENT_TYPES.includes(node.type);
}

/** Lists the children that are neither punctuation nor comments. */
export function listChildren(node: SyntaxNode | null | undefined): SyntaxNode[] {
  return (node?.namedChildren ?? []).filter(
    (child): child is SyntaxNode => child !== null && !isComment(child),
  );
}

/** Lists a node and all that enclose it, innermost first. */
export function listAncestors(node: SyntaxNode | null): SyntaxNode[] {
  const ancestors: SyntaxNode[] = [];
  for (let each = node; each; each = each.parent) ancestors.push(each);
  return ancestors;
}

export function getFirstLine(node: SyntaxNode): number {
  return node.startPosition.row + 1;
}

/** Some nodes include the line break that ends them. */
export function getLastLine(node: SyntaxNode): number {
  const { row, column } = node.endPosition;
  return column === 0 && row > node.startPosition.row ? row : row + 1;
}

/** In Rust and in a TypeScript class, attributes and decorators are siblings of their item. */
export function isAttribute(node: SyntaxNode): boolean {
  return node.type === 'attribute_item' || node.type === 'decorator';
}

/** A body may start at the same place as its first statement, and is more than that statement. */
const BODY = /^(block|body_statement|block_body|statement_list|declaration_list)$/;

/** Finds the statement or declaration that starts at the first code of a line, with its attributes. */
export function findStatementNodes(root: SyntaxNode, line: number, column: number): SyntaxNode[] {
  const first = root.descendantForPosition(
    { row: line - 1, column },
    { row: line - 1, column: column + 1 },
  );
  let node = first;
  for (const ancestor of listAncestors(first).slice(1, -1)) {
    if (ancestor.startIndex !== first?.startIndex || BODY.test(ancestor.type)) break;
    node = ancestor;
  }
  const nodes: SyntaxNode[] = [];
  for (; node; node = node.nextNamedSibling) {
    nodes.push(node);
    if (!isAttribute(node) && !isComment(node)) break;
  }
  return nodes;
}
