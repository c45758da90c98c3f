// Reduces code to what it does. The lock stores hashes of these texts, so a change to any rule here
// asks every user to review code that has not changed.
import { QUOTED } from './line-layout.js';
import { isComment } from './nodes.js';
import type { Grammar } from './grammars.js';
import type { SyntaxNode } from './parse.js';

const STRING = /^(string|\w*string_literal|encapsed_string|template_string)$/;
const CLOSING = /^[)\]}>]$/;
const LINE_TOKEN = new RegExp(`${QUOTED.source}|[\\p{L}\\p{N}_]+|\\S`, 'gu');

/** Formatters change the quotes, except where only one kind fills in variables. */
function normaliseString(text: string): string {
  const [, prefix, quote, content] = /^(\w*)(["'])([^]*)\2$/.exec(text) ?? [];
  if (!quote || content === undefined || /\$|#\{/.test(content)) return text;
  return `${prefix}"${content.replace(/\\(["'])/g, '$1')}"`;
}

/** Formatters rewrite `.50` as `0.5`, and change the case of letters. */
function normaliseNumber(text: string): string {
  return (/^\d*\.\d*$/.test(text) ? String(Number(text)) : text).toLowerCase();
}

function isDocstring(node: SyntaxNode, grammar: Grammar): boolean {
  const isStatement = grammar === 'python' && node.type === 'expression_statement';
  return isStatement && node.namedChildCount === 1 && node.firstNamedChild?.type === 'string';
}

/** Checks for punctuation that formatters add and remove: the tree holds its meaning already. */
function isOptional(
  nodes: readonly SyntaxNode[],
  index: number,
  parent: string,
  grammar: Grammar,
): boolean {
  const [type, next] = [nodes[index]?.type, nodes[index + 1]?.type];
  if (type === '(' || type === ')') {
    const isOneParameter =
      parent === 'formal_parameters' && nodes.length <= 4 && nodes[1]?.type !== ')';
    return isOneParameter || /^(parenthesized_expression|import_from_statement)$/.test(parent);
  }
  if (type === '|') return index === 0 && parent === 'union_type';
  if (type === 'jsx_expression') return /^\{["'] ["']\}$/.test(nodes[index]?.text ?? '');
  if (type === ',')
    return (
      next === undefined || CLOSING.test(next) || /^(interface_body|object_type)$/.test(parent)
    );
  return (
    type === ';' &&
    nodes.length > 1 &&
    /^(javascript|typescript|tsx|python|go|ruby|bash)$/.test(grammar)
  );
}

/** Writes a node's tokens, with brackets that show how they nest. */
export function serialiseNode(node: SyntaxNode, grammar: Grammar): string {
  const { type } = node;
  if (STRING.test(type)) return normaliseString(node.text);
  if (type === 'number') return normaliseNumber(node.text);
  // Formatters add and remove the quotes of a key.
  if (type === 'property_identifier') return `"${node.text}"`;
  const children = node.children.filter((child) => child !== null);
  if (children.length === 0) return node.text.replace(/\s+/g, ' ').trim();
  const code = children.filter(
    (child) =>
      !isComment(child) && child.type !== 'line_continuation' && !isDocstring(child, grammar),
  );
  // A few grammars leave text between a node's children, as in a here document.
  const { text, startIndex } = node;
  let offset = startIndex;
  const gaps = [...children, undefined].map((child) => {
    const gap = text.slice(offset - startIndex, child && child.startIndex - startIndex);
    offset = child?.endIndex ?? offset;
    return gap.replace(/\\\n/g, '').trim();
  });
  const tokens = code
    .filter((_child, index) => !isOptional(code, index, type, grammar))
    .map((child) => serialiseNode(child, grammar))
    .concat(gaps)
    .filter(Boolean);
  return tokens.length === 1 ? tokens.join('') : `⟨${tokens.join(' ')}⟩`;
}

/** Without a grammar, only comments, white space, quotes and the end of a line are layout. */
export function serialiseLines(codeLines: readonly string[]): string {
  const text = codeLines.join('\n').replace(/;[ \t]*$|[;,](?=\s*[)\]}])/gm, '');
  return text.match(LINE_TOKEN)?.map(normaliseString).join(' ') ?? '';
}
