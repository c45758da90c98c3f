import { listChildren } from '../syntax/nodes.js';
import type { SyntaxNode } from '../syntax/parse.js';
import { readCallHeader, unescapeTitle } from './call-header.js';
import { NAME_WILDCARD, type DeclarationContext } from './declaration.js';
import { readClassHeader, readFunctionHeader } from './identifier-header.js';
import { getFieldText, type NodeReader, type NodeReading } from './tree-outline.js';

/** RSpec names an example that has no title after its last matcher, or after its place. */
const GENERATED_NAMES = ['should', 'example at'].map((start) => `${start} ${NAME_WILDCARD}`);

function readTitle(node: SyntaxNode | undefined): string {
  if (node?.type === 'constant' || node?.type === 'scope_resolution') return node.text;
  if (node?.type === 'simple_symbol') return node.text.slice(1);
  if (node?.type === 'chained_string') return listChildren(node).map(readTitle).join('');
  if (node?.type !== 'string') return NAME_WILDCARD;
  const parts = listChildren(node).map(({ type, text }) => {
    if (type === 'interpolation') return NAME_WILDCARD;
    return node.text.startsWith("'") ? text.replace(/\\(['\\])/g, '$1') : unescapeTitle(text);
  });
  return parts.join('');
}

function readCall(node: SyntaxNode, context: DeclarationContext): NodeReading | undefined {
  const method = getFieldText(node, 'method');
  const receiver = getFieldText(node, 'receiver');
  const [first, second] = listChildren(node.childForFieldName('arguments'));
  const block = node.childForFieldName('block');
  if (/^shared_(examples|examples_for|context)$/.test(method))
    return { context: { sharedAs: readTitle(first) } };
  if (receiver && receiver !== 'RSpec')
    return block ? { context: { isRepeated: true } } : undefined;

  const isUntitled = !first || first.type === 'pair';
  if (isUntitled && !block) return undefined;
  let title = isUntitled ? `is expected ${NAME_WILDCARD}` : readTitle(first);
  if (second?.type === 'string') title += ` ${readTitle(second)}`.replace(/^ (?=[#.]|::)/, '');
  const header = readCallHeader({ words: [method], title, hasBody: Boolean(block) }, context);
  if (!header || (isUntitled && header.isTentative)) return undefined;
  const aliases = isUntitled ? [...GENERATED_NAMES] : [];
  if (first?.type === 'constant' && context.namespace) aliases.push(context.namespace + title);
  // Rails turns `test "holds pots"` into the method `test_holds_pots`.
  if (method === 'test') aliases.push(`test_${title.replace(/\s+/g, '_')}`);
  return {
    header: { ...header, aliases },
    inner: header.kind === 'test' && !header.isTentative ? [] : listChildren(block),
  };
}

export const readRubyNode: NodeReader = (node, context) => {
  const { type } = node;
  if (type === 'call') return readCall(node, context);
  if (type !== 'module' && type !== 'class' && type !== 'method') return undefined;
  const name = getFieldText(node, 'name');
  if (type === 'module') return { context: { namespace: `${context.namespace ?? ''}${name}::` } };
  if (type === 'class')
    return { header: readClassHeader(name, '', getFieldText(node, 'superclass')) };
  // Minitest runs the methods of a class. In an RSpec group, such a method is a helper.
  return name.startsWith('test') && (context.parent.isIdentifier ?? context.parent.kind === 'file')
    ? { header: readFunctionHeader(name, '', true), inner: [] }
    : { context: { sharedAs: name } };
};
