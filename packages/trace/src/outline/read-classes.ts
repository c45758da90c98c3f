// Python, Java, C#, PHP and shell scripts: a test is a function or a method, and a group a class.
import { isComment, listChildren } from '../syntax/nodes.js';
import type { SyntaxNode } from '../syntax/parse.js';
import { readCallHeader, unescapeTitle } from './call-header.js';
import { NAME_WILDCARD, type DeclarationContext } from './declaration.js';
import { readClassHeader, readFunctionHeader } from './identifier-header.js';
import { getFieldText, sliceNode, type NodeReader, type NodeReading } from './tree-outline.js';

const CLASS = /^(class_definition|(class|interface|trait|record)_declaration)$/;
const FUNCTION = /^(function_definition|method_declaration)$/;
const NAMESPACE =
  /^(package_declaration|namespace_definition|(file_scoped_)?namespace_declaration)$/;

/** Returns the annotations and modifiers, without the comments among them. */
function readAnnotations(whole: SyntaxNode, name: SyntaxNode): string {
  const text = sliceNode(whole, whole.startIndex, name.startIndex);
  const code = text.replace(/^\s*(?:\/\/|#(?!\[)).*$/gm, '');
  // PHPUnit's older annotations stand in the comment above a method.
  const above = whole.previousNamedSibling;
  const isDocBlock = above && isComment(above) && above.text.startsWith('/**');
  const tags = isDocBlock ? above.text.match(/@(?:test|dataProvider|testWith)\b/g) : null;
  return `${tags?.join(' ') ?? ''} ${code}`;
}

/** Pest declares a test as `it('holds pots', fn)`, and reports it as "it holds pots". */
function readPestCall(node: SyntaxNode, context: DeclarationContext): NodeReading | undefined {
  const word = getFieldText(node, 'function');
  const [first, body] = listChildren(node.childForFieldName('arguments'));
  if (!/^(it|test|describe)$/.test(word) || !first) return undefined;
  const literal = /^(['"])([^]*)\1$/.exec(first.text)?.[2];
  const title = literal === undefined ? NAME_WILDCARD : unescapeTitle(literal);
  const header = readCallHeader({ words: [word], title, hasBody: Boolean(body) }, context);
  const alias = word === 'describe' ? `\`${title}\`` : `${word === 'it' ? 'it ' : ''}${title}`;
  return header && { header: { ...header, aliases: [alias], isIdentifier: true } };
}

/** `testName` matches the functions that the language's runner takes for tests by name alone. */
export function createClassReader(testName: RegExp | undefined): NodeReader {
  let namespace = '';
  return (whole, context) => {
    if (NAMESPACE.test(whole.type)) {
      const name = whole.childForFieldName('name') ?? listChildren(whole).at(-1);
      const own = `${name?.text.replaceAll('\\', '.') ?? ''}.`;
      // A namespace without a body holds the rest of the file.
      if (!whole.childForFieldName('body')) namespace = own;
      return { context: { namespace: (context.namespace ?? '') + own } };
    }
    if (whole.type === 'function_call_expression') return readPestCall(whole, context);
    const node = whole.type === 'decorated_definition' ? whole.lastNamedChild : whole;
    const isFunction = FUNCTION.test(node?.type ?? '');
    const name = node && (isFunction || CLASS.test(node.type)) && node.childForFieldName('name');
    if (!node || !name) return undefined;
    const annotations = readAnnotations(whole, name);
    if (isFunction) {
      const isTestName = testName?.test(name.text) ?? false;
      return { header: readFunctionHeader(name.text, annotations, isTestName), inner: [] };
    }
    const body = node.childForFieldName('body');
    const members = listChildren(body);
    const traits = members.filter(({ type }) => type === 'use_declaration').map(({ text }) => text);
    const heritage = [sliceNode(node, name.endIndex, body?.startIndex ?? node.endIndex), ...traits];
    return {
      header: readClassHeader(name.text, annotations, heritage.join(' ')),
      context: { namespace: context.namespace ?? namespace },
      inner: members,
    };
  };
}
