import { listChildren } from '../syntax/nodes.js';
import type { SyntaxNode } from '../syntax/parse.js';
import { readCallHeader, unescapeTitle } from './call-header.js';
import { NAME_WILDCARD, type DeclarationContext } from './declaration.js';
import { getFieldText, type NodeReader, type NodeReading } from './tree-outline.js';

const FUNCTION = /^(arrow_function|function_expression|generator_function)$/;
/** Most tests hold no subtests, and their bodies are most of a file, so they are not searched. */
const MAY_HOLD_TESTS = /\b(?:it|test|describe|suite|step)\s*[(.]/;
const NOT_PASSING_OPTION = /\b(?:fails|todo|skip|expectFailure)\s*:\s*(?:true|['"])/;

/** `aliases` maps a constant such as `const broken = it.fails` to the names in its value. */
function listCalleeWords(callee: SyntaxNode | null, aliases: Map<string, string[]>): string[] {
  if (callee?.type === 'identifier') return aliases.get(callee.text) ?? [callee.text];
  if (callee?.type === 'call_expression')
    return listCalleeWords(callee.childForFieldName('function'), aliases);
  if (callee?.type !== 'member_expression') return [''];
  const words = listCalleeWords(callee.childForFieldName('object'), aliases);
  return [...words, getFieldText(callee, 'property')];
}

function readTitle(node: SyntaxNode | undefined): string {
  if (node?.type === 'string') return unescapeTitle(node.text.slice(1, -1));
  if (node?.type === 'template_string') {
    const parts = listChildren(node).map((part) =>
      part.type === 'template_substitution' ? NAME_WILDCARD : unescapeTitle(part.text),
    );
    return parts.join('');
  }
  // Deno and node:test also take the title as an option.
  if (node?.type === 'object') {
    const name = listChildren(node).find((pair) => getFieldText(pair, 'key') === 'name');
    return readTitle(name?.childForFieldName('value') ?? undefined);
  }
  const isSum = node?.type === 'binary_expression' && getFieldText(node, 'operator') === '+';
  return isSum ? listChildren(node).slice(0, 2).map(readTitle).join('') : NAME_WILDCARD;
}

function readCall(
  node: SyntaxNode,
  context: DeclarationContext,
  aliases: Map<string, string[]>,
): NodeReading {
  const words = listCalleeWords(node.childForFieldName('function'), aliases);
  const [first, ...rest] = listChildren(node.childForFieldName('arguments'));
  // Playwright's `test.fail()` expects the enclosing test, or all tests of a group, to fail.
  if (!first && words.at(-1) === 'fail' && words[0] === 'test') context.parent.isSkipped = true;
  const functions = rest.filter(({ type }) => FUNCTION.test(type));
  const call = { words, title: readTitle(first), hasBody: functions.length > 0 };
  // A group without a title adds nothing to the names of its tests.
  const header = first && !FUNCTION.test(first.type) && readCallHeader(call, context);
  if (!header) {
    const isLoop = /^(forEach|map|flatMap|each)$/.test(words.at(-1) ?? '');
    return { context: isLoop ? { isRepeated: true } : {} };
  }
  header.isSkipped ||= rest.some(
    (each) => each.type === 'object' && NOT_PASSING_OPTION.test(each.text),
  );
  // `describe(Shelf, …)` and `describe(Shelf.name, …)` are reported by the name of the class.
  const className = /^([\w$]+)(\.name)?$/.exec(header.name === NAME_WILDCARD ? first.text : '');
  if (className?.[1]) header.aliases = [className[1]];
  const inner = functions.filter(
    ({ text }) => header.kind === 'group' || MAY_HOLD_TESTS.test(text),
  );
  return { header, inner: inner.flatMap((each) => each.childForFieldName('body') ?? []) };
}

export function createJavaScriptReader(): NodeReader {
  const aliases = new Map<string, string[]>();
  return (node, context) => {
    const { type } = node;
    if (type === 'call_expression') return readCall(node, context, aliases);
    if (/^(for|for_in|while)_statement$/.test(type)) return { context: { isRepeated: true } };
    if (type === 'import_statement' || type === 'string') return { inner: [] };
    if (type === 'function_declaration' || type === 'method_definition')
      return { context: { sharedAs: getFieldText(node, 'name') } };
    // The wrapper that is given a function may run it under groups of its own.
    if (FUNCTION.test(type) && !context.isRepeated)
      return { context: { sharedAs: context.sharedAs ?? '' } };
    if (type !== 'variable_declarator' && type !== 'assignment_expression') return undefined;
    const parts = listChildren(node);
    const [name = '', value] = [parts[0]?.text.split('.').at(-1), parts.at(-1)];
    // A variable that is assigned later may hold something else when the test is declared.
    const isAlias = type === 'variable_declarator' && value?.type === 'member_expression';
    if (isAlias && /^(it|test|describe)\./.test(value.text))
      aliases.set(name, listCalleeWords(value, aliases));
    return FUNCTION.test(value?.type ?? '') ? { context: { sharedAs: name } } : undefined;
  };
}
