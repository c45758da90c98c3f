import { isAttribute, isComment, listChildren } from '../syntax/nodes.js';
import type { SyntaxNode } from '../syntax/parse.js';
import { readClassHeader, readFunctionHeader } from './identifier-header.js';
import { getFieldText, type NodeReader, type NodeReading } from './tree-outline.js';

function listAttributes(item: SyntaxNode): SyntaxNode[] {
  const attributes: SyntaxNode[] = [];
  let node = item.previousNamedSibling;
  for (; node && (isAttribute(node) || isComment(node)); node = node.previousNamedSibling) {
    if (isAttribute(node)) attributes.unshift(node);
  }
  return attributes;
}

/** A macro's input and rules are only tokens, so a test in them is the tokens `#[test] fn name`. */
function readMacroBody(body: SyntaxNode): NodeReading | undefined {
  const tokens: SyntaxNode[] = [];
  let token = body.previousSibling;
  for (; token && !/^[{;]|\}$/.test(token.text); token = token.previousSibling) {
    if (!isComment(token)) tokens.unshift(token);
  }
  const text = tokens.map((each) => each.text).join(' ');
  const [, attributes = '', name] = /^(# \[.*) fn ([\p{L}\p{N}_]+) \(/su.exec(text) ?? [];
  const header = name && readFunctionHeader(name, attributes.replaceAll('# [', '#['), false);
  return header && !header.isTentative ? { header, start: tokens[0], inner: [] } : undefined;
}

export const readRustNode: NodeReader = (node) => {
  const { type } = node;
  if (type === 'macro_definition') return { context: { sharedAs: getFieldText(node, 'name') } };
  if (type === 'token_tree') return node.text.startsWith('{') ? readMacroBody(node) : undefined;
  if (type !== 'mod_item' && type !== 'function_item') return undefined;
  const attributes = listAttributes(node);
  const annotations = attributes.map(({ text }) => text).join(' ');
  const [name, start] = [getFieldText(node, 'name'), attributes[0]];
  if (type === 'mod_item') {
    const body = node.childForFieldName('body');
    const header = body ? readClassHeader(name, annotations, '') : undefined;
    return { header, start, inner: listChildren(body) };
  }
  // Rust's tests stand among its code, so a function without a test attribute is not declared.
  const header = readFunctionHeader(name, annotations, false);
  return { header: header?.isTentative ? undefined : header, start, inner: [] };
};
