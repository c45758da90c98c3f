// Finds the declaration that a marker in code stands on.
import type { Position } from '@starspec/compiler/core';
import { findCodeLine, getIndent, isDetached, type Layout } from './layout.js';
import {
  findStatementNodes,
  isAttribute,
  isComment,
  listAncestors,
  listChildren,
} from './nodes.js';
import type { SyntaxNode } from './parse.js';

const FUNCTION_TYPES = [
  'arrow_function',
  'constructor_declaration',
  'do_block',
  'func_literal',
  'function_declaration',
  'function_definition',
  'function_expression',
  'function_item',
  'method',
  'method_declaration',
  'method_definition',
  'singleton_method',
];
const FILE_HEADER =
  /^\s*(?:import|from|package|use|using|require\w*|namespace .*;|#\s*(?:include|pragma)|["']use \w+["'])/;

/**
 * Returns the line of the code that a marker stands on. A marker above the imports, or apart from
 * the first code, stands on the whole file and has none.
 */
export function findMarkedLine(at: Position, layout: Layout): number | undefined {
  const [{ line }, { codeLines }] = [at, layout];
  const next = findCodeLine(layout, line);
  if (next === undefined || FILE_HEADER.test(codeLines[next - 1] ?? '')) return undefined;
  const isFirst = (findCodeLine(layout, 1) ?? 0) >= line;
  return isFirst && isDetached(layout, at, next) ? undefined : next;
}

function includeDecorators(node: SyntaxNode): SyntaxNode {
  return node.parent?.type === 'decorated_definition' ? node.parent : node;
}

function isOverloadSignature(node: SyntaxNode): boolean {
  const { type } = node.childForFieldName('declaration') ?? node;
  return (
    type === 'function_signature' ||
    (type === 'method_signature' && node.parent?.type === 'class_body')
  );
}

/** Adds the parts of a declaration that the grammar makes its siblings. */
function includeSiblings(nodes: readonly SyntaxNode[]): SyntaxNode[] {
  const all = [...nodes];
  let before = all[0]?.previousNamedSibling;
  for (; before && (isAttribute(before) || isComment(before)); before = before.previousNamedSibling)
    all.unshift(before);
  // An overloaded function has its body after its signatures, and a here document after its line.
  let last = nodes.at(-1);
  for (let next = last?.nextNamedSibling; last && next; next = next.nextNamedSibling) {
    if (isComment(next)) continue;
    if (!isOverloadSignature(last) && next.type !== 'heredoc_body') break;
    all.push((last = next));
  }
  return all;
}

export function findMarkedNodes(at: Position, root: SyntaxNode, layout: Layout): SyntaxNode[] {
  const point = { row: at.line - 1, column: at.column - 1 };
  const ancestors = listAncestors(root.descendantForPosition(point));
  const findEnclosing = (isWanted: (type: string) => boolean): SyntaxNode[] => {
    const node = ancestors.find(({ type }) => isWanted(type));
    return node ? [includeDecorators(node)] : listChildren(root);
  };
  if (layout.getTextKind(at) === 'docstring')
    return findEnclosing((type) => /^(function|class)_definition$/.test(type));
  const line = findMarkedLine(at, layout);
  const nodes = line
    ? findStatementNodes(root, line, getIndent(layout.codeLines[line - 1] ?? ''))
    : [];
  // A marker on one statement of a function is met by the function as a whole, unless the statement
  // has a function of its own, as a route with its handler does.
  const holder = ancestors.find(({ type }) => FUNCTION_TYPES.includes(type));
  const isInHolder =
    holder &&
    !nodes.some(
      (node) =>
        node.endIndex <= holder.endIndex && node.descendantsOfType(FUNCTION_TYPES).length > 0,
    );
  if (isInHolder || nodes.length === 0)
    return findEnclosing((type) => FUNCTION_TYPES.includes(type));
  // Among annotations or above a closing bracket, the marker belongs to the whole declaration.
  const [first] = nodes;
  const declaration = ancestors.find(({ type }) => !/comment|^modifiers$/.test(type));
  const name =
    declaration?.childForFieldName('name') ?? declaration?.childForFieldName('definition');
  const isInside = !first?.isNamed || first.startIndex <= (name?.startIndex ?? -1);
  return isInside && declaration ? [includeDecorators(declaration)] : includeSiblings(nodes);
}
