import { listChildren } from '../syntax/nodes.js';
import type { SyntaxNode } from '../syntax/parse.js';
import { unescapeTitle } from './call-header.js';
import { NAME_WILDCARD } from './declaration.js';
import { readFunctionHeader } from './identifier-header.js';
import { getFieldText, type NodeReader, type NodeReading } from './tree-outline.js';

function readTitle(node: SyntaxNode | undefined): string {
  if (node?.type === 'raw_string_literal') return node.text.slice(1, -1);
  if (node?.type === 'interpreted_string_literal') return unescapeTitle(node.text.slice(1, -1));
  if (node?.type === 'binary_expression')
    return listChildren(node).slice(0, 2).map(readTitle).join('');
  if (node?.type !== 'call_expression' || getFieldText(node, 'function') !== 'fmt.Sprintf')
    return NAME_WILDCARD;
  const [format] = listChildren(node.childForFieldName('arguments'));
  return readTitle(format).replace(/%[-+# \d.]*[a-z]/gi, NAME_WILDCARD);
}

function readFunction(node: SyntaxNode): NodeReading {
  const name = getFieldText(node, 'name');
  const inner = node.text.includes('.Run(') ? undefined : [];
  if (!/^(Test|Example|Fuzz|Benchmark)(?!\p{Ll})/u.test(name))
    return { context: { sharedAs: name }, inner };
  const header = readFunctionHeader(name, '', /^(Test|Fuzz)/.test(name));
  // A method of a testify suite is reported under the test that runs the suite.
  return { header, context: node.type === 'method_declaration' ? { sharedAs: '' } : {}, inner };
}

export const readGoNode: NodeReader = (node, context) => {
  const { type } = node;
  if (type === 'function_declaration' || type === 'method_declaration') return readFunction(node);
  if (type === 'for_statement') return { context: { isRepeated: true } };
  if (type === 'func_literal') return { context: { sharedAs: context.sharedAs ?? '' } };
  if (type !== 'call_expression' || !getFieldText(node, 'function').endsWith('.Run'))
    return undefined;
  const [title, body, ...rest] = listChildren(node.childForFieldName('arguments'));
  if (!body || rest.length > 0) return undefined;
  const isLiteral = body.type === 'func_literal';
  // Other things have a `Run` too, as in `suite.Run(t, tests)` and `server.Run(ctx, options)`.
  if (!isLiteral && !/^[tsb]\.Run$/.test(getFieldText(node, 'function'))) return undefined;
  return {
    header: { kind: 'test', name: readTitle(title).replace(/\s/g, '_'), isIdentifier: true },
    inner: isLiteral ? listChildren(body.childForFieldName('body')) : [],
  };
};
