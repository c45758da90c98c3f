// Finds tests by the pattern of their first line and by indentation, in a language that has no
// grammar: bats, Elixir, Kotlin, Swift, Dart and others.
import { MAX_DEPTH } from '@starspec/compiler/base';
import type { Layout } from '../syntax/layout.js';
import { ANNOTATION, skipAnnotations } from '../syntax/line-layout.js';
import { readCallHeader, unescapeTitle } from './call-header.js';
import {
  declare,
  NAME_WILDCARD,
  type DeclarationContext,
  type TestDeclaration,
  type TestHeader,
} from './declaration.js';
import { readClassHeader, readFunctionHeader } from './identifier-header.js';

const LEADING_ANNOTATIONS = /^(?:(?:@[\w.]+(?:\((?:"[^"]*"|[^"()])*\))?|#?\[[^\]]*\])\s+)*/;
const CLASS =
  /^(?:[a-z]+ )*(?:class|object|struct|interface|trait|extension) ([\p{L}\p{N}_]+|`[^`]+`)(.*)/u;
const FUNCTION = /^(?:[a-z]+ )*(?:def|func|fn|fun|function|void) ([\p{L}\p{N}_]+|`[^`]+`|"[^"]+")/u;
const CALL =
  /^@?([\w.]+)(?:\s*\(\s*|\s+)(?:(["'])((?:\\.|(?!\2)[^\\])*)\2|~s\((.*?)\)(?=,| do)|([\w.]+)(?=\s*,|\s+do\b))(.*)/;
const INTERPOLATION = /[#$]\{[^}]*\}|\\\([^)]*\)|(?<!\\)\$\w+/g;
const LOOP = /^(for|foreach|while)\b|\.(forEach|each)\b/;

/** Reads the forms of bats that have no quoted title: `@test a title {` and `bats_test_function`. */
function readBatsLine(code: string): TestHeader | undefined {
  const unquoted = /^@test\s+([^"'].*?)\s*\{/.exec(code)?.[1];
  if (unquoted) return { kind: 'test', name: unquoted };
  const [, options = '', command] = /\bbats_test_function (.*?)-- ([^;]+)/.exec(code) ?? [];
  const title = /--description "([^"]*)"/.exec(options)?.[1] ?? command?.replace(/["']/g, '');
  if (title === undefined) return undefined;
  return { kind: 'test', name: title.replace(INTERPOLATION, NAME_WILDCARD), isRepeated: true };
}

function readTitledLine(code: string, context: DeclarationContext): TestHeader | undefined {
  const [, callee, quote, quoted, sigil, , rest = ''] = CALL.exec(code) ?? [];
  if (!callee) return undefined;
  const literal = quoted ?? sigil ?? NAME_WILDCARD;
  const title = unescapeTitle(
    quote === "'" ? literal : literal.replace(INTERPOLATION, NAME_WILDCARD),
  );
  // Pester spells its calls with a capital.
  const words = callee.replace(/^It$/, 'it').split('.');
  const hasBody = /\bdo\b|\{|\bfunction\b|=>/.test(rest);
  return readCallHeader({ words, title, hasBody }, context);
}

function readLine(
  code: string,
  annotations: string,
  context: DeclarationContext,
): TestHeader | undefined {
  const module = /^defmodule ([\w.]+)/.exec(code)?.[1];
  if (module) return { ...readClassHeader(module, '', ''), aliases: [`Elixir.${module}`] };
  const bare = code.startsWith('@test ') ? code : code.replace(LEADING_ANNOTATIONS, '');
  const before = annotations + code.slice(0, code.length - bare.length);
  const [, className, heritage = ''] = CLASS.exec(bare) ?? [];
  if (className) return readClassHeader(className.replaceAll('`', ''), before, heritage);
  const name = FUNCTION.exec(bare)?.[1]?.replace(/[`"]/g, '');
  if (!name) return readBatsLine(bare) ?? readTitledLine(bare, context);
  // A function in a test is one of its helpers, and Dart declares its tests inside `main`.
  if (context.parent.kind === 'test' || name === 'main') return undefined;
  return readFunctionHeader(name, before, /^test/.test(name));
}

/** Returns what changes for the declarations inside a statement that declares nothing itself. */
function readContext(code: string, context: DeclarationContext): DeclarationContext | undefined {
  if (LOOP.test(code)) return { ...context, isRepeated: true };
  // An Elixir macro declares its tests in the module that uses it.
  const { parent: file, name } = context.parent;
  return /^quote\b/.test(code) && file ? { parent: file, sharedAs: name } : undefined;
}

/** Adds the tests and groups that the lines declare to `file`. */
export function collectDeclarationsByLine(layout: Layout, file: TestDeclaration): void {
  const { codeLines } = layout;
  const packageName = /^package ([\w.]+)/m.exec(codeLines.join('\n'))?.[1];
  // Without a package, a report may still put the name of a module before that of a class.
  const outermost = { parent: file, namespace: `${packageName ?? NAME_WILDCARD}.` };
  const open: { context: DeclarationContext; endLine: number }[] = [];
  for (let first = 1; first <= codeLines.length; first++) {
    const start = codeLines[first - 1]?.trim() ?? '';
    if (!start) continue;
    while ((open.at(-1)?.endLine ?? first) < first) open.pop();
    if (open.length > MAX_DEPTH) continue;
    const context = open.at(-1)?.context ?? outermost;
    const line = ANNOTATION.test(start) ? skipAnnotations(codeLines, first) : first;
    const annotations = codeLines.slice(first - 1, line - 1).join(' ');
    let code = codeLines[line - 1]?.trim().slice(0, 1000) ?? '';
    if (code.endsWith('('))
      code += codeLines
        .slice(line, line + 2)
        .join('')
        .trim();
    // Swift tells of an expected failure inside the test, and reports the test as passed.
    if (/\b(XCTExpectFailure|withKnownIssue)\b/.test(code)) context.parent.isSkipped = true;
    const header = readLine(code, annotations, context);
    const inside = header ? undefined : readContext(code, context);
    if (header) {
      const endLine = layout.findStatementEnd(first);
      open.push({ context: { parent: declare(header, context, first, endLine) }, endLine });
    } else if (inside) open.push({ context: inside, endLine: layout.findStatementEnd(first) });
    first = line;
  }
}
