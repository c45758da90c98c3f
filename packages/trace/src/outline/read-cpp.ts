// GoogleTest, Catch2 and doctest. Their macros are not C++, so each is read from its own text.
import { listChildren } from '../syntax/nodes.js';
import { unescapeTitle } from './call-header.js';
import { declare, type TestDeclaration } from './declaration.js';
import { readClassHeader } from './identifier-header.js';
import { getFieldText, type NodeReader } from './tree-outline.js';

const GOOGLE_TEST =
  /^(TEST|TEST_F|TEST_P|TYPED_TEST|TYPED_TEST_P)\s*\(\s*([^\s,]+)\s*,\s*([^\s)]+)/;
const CATCH_TEST = /^(TEST_CASE|SCENARIO)\s*\(\s*"((?:\\.|[^"\\])*)"([^)]*)/;
const HOLDER =
  /^(translation_unit|namespace_definition|declaration_list|template_declaration|linkage_specification|preproc_(if|ifdef|else|elif)|ERROR)$/;

/** The tests of one suite need not stand together, and its fixture class is its header. */
function findSuite(name: string, file: TestDeclaration): TestDeclaration {
  const fixture = file.children.find((each) => each.kind === 'group' && each.name === name);
  return fixture ?? declare(readClassHeader(name, '', ''), { parent: file }, 0, 0);
}

export const readCppNode: NodeReader = (node, { parent }) => {
  const { type } = node;
  if (HOLDER.test(type)) return undefined;
  if (type === 'class_specifier' || type === 'struct_specifier')
    return { header: readClassHeader(getFieldText(node, 'name'), '', ''), inner: [] };
  if (type === 'compound_statement') {
    // A Catch2 test is parsed as a call without a semicolon, and then a block.
    const last = parent.children.at(-1);
    if (last && CATCH_TEST.test(node.previousNamedSibling?.text ?? ''))
      last.endLine = node.endPosition.row + 1;
    return { inner: [] };
  }
  const [, macro, suite, name] = GOOGLE_TEST.exec(node.text) ?? [];
  if (macro && suite && name) {
    const isRepeated = macro !== 'TEST' && macro !== 'TEST_F';
    const header = { kind: 'test', name, isIdentifier: true, isRepeated } as const;
    return { header, context: { parent: findSuite(suite, parent) }, inner: [] };
  }
  const [, word, title, tags = ''] = CATCH_TEST.exec(node.text) ?? [];
  if (title === undefined) return { inner: type === 'declaration' ? listChildren(node) : [] };
  const header = {
    kind: 'test',
    name: (word === 'SCENARIO' ? 'Scenario: ' : '') + unescapeTitle(title),
    isIdentifier: true,
    isSkipped: /!shouldfail|!mayfail|should_fail|may_fail/.test(tags),
  } as const;
  return { header, inner: [] };
};
