// Finds tests by the pattern of their first line and by indentation, which works for every language
// without a parser for each.
import { LineIndex } from '@starspec/compiler/core';
import type { TestDeclaration } from './declaration.js';
import { parseTitledTest } from './titled-test.js';

const COMMENT = /^(\/\/|\/?\*|#(?!\[)|--|;|<!--)/;
const ANNOTATION = /^(@|#\[|\[[A-Z])/;
const LEADING_ANNOTATIONS = /^(?:(?:@[\w.]+(?:\((?:"[^"]*"|[^"()])*\))?|#?\[[^\]]*\])\s+)*/;
const TEST_ANNOTATION = /[@[](?:[\w.:]*(?:Test|test)(?:Case|Method|Factory)?|Fact|Theory)\b/;
const CLASS = /^(?:[a-z]+ )*(?:class|mod|object) ([\p{L}\p{N}_]+)/u;
const FUNCTION =
  /^(?:[a-z]+ )*(?:def|func|fn|fun|function|void|Task) (?:\([^)]*\) )?([\p{L}\p{N}_]+|`[^`]+`)/u;
const GOOGLE_TEST = /^TEST(?:_[FP])?\(\s*\w+,\s*(\w+)/;

type DeclarationHeader = Pick<TestDeclaration, 'style' | 'name' | 'group' | 'alias'>;

function parseIdentifierHeader(line: string, annotations: string): DeclarationHeader | undefined {
  const code = line.replace(LEADING_ANNOTATIONS, '');
  const className = CLASS.exec(code)?.[1];
  if (className) return { style: 'identifier', name: className, group: true };
  const macro = GOOGLE_TEST.exec(code)?.[1];
  const name = macro ?? FUNCTION.exec(code)?.[1]?.replaceAll('`', '');
  if (!name || name === 'TestMain') return undefined;
  const annotatedLine = annotations + line;
  if (!macro && !/^test/i.test(name) && !TEST_ANNOTATION.test(annotatedLine)) return undefined;
  if (/@[\w.]*fixture\b/.test(annotations)) return undefined;
  const alias = /DisplayName\s*[(=]\s*"([^"]+)"/.exec(annotatedLine)?.[1];
  return { style: 'identifier', name, group: false, alias };
}

function countOpenBrackets(line: string): number {
  const bare = line.replace(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g, '');
  return bare.replace(/[^([{]/g, '').length - bare.replace(/[^)\]}]/g, '').length;
}

export interface TestOutline {
  declarations: TestDeclaration[];
  /**
   * Returns the test or group that a marker on this line applies to, or undefined for the whole
   * file.
   */
  ownerOf(line: number): TestDeclaration | undefined;
}

export function parseTestOutline(text: string): TestOutline {
  const index = new LineIndex(text);
  const declarations: TestDeclaration[] = [];
  const owners: (TestDeclaration | undefined)[] = [];
  const open: TestDeclaration[] = [];
  /** The comments and annotations since the last line of code, which belong to the next test. */
  let pendingLines: { line: number; indent: number }[] = [];
  let annotations = '';
  let brackets = 0;
  let quoted = false;

  text.split('\n').forEach((raw, row) => {
    const line = row + 1;
    const code = raw.trim().slice(0, 1000);
    if (!code) return;
    const indent = raw.length - raw.trimStart().length;
    const last = open.at(-1);
    const inDocstring = quoted;
    if (code.split(/"""|'''/).length % 2 === 0 && !COMMENT.test(code)) quoted = !quoted;
    if (inDocstring || (last && line <= last.endLine)) {
      owners[line] = last;
      return;
    }

    const isCommentOrArgument = COMMENT.test(code) || brackets > 0;
    const titled = isCommentOrArgument
      ? undefined
      : parseTitledTest(text, index.offset({ line, column: indent + 1 }));
    const header: DeclarationHeader | undefined = titled
      ? { style: 'title', name: titled.name, group: titled.group }
      : isCommentOrArgument
        ? undefined
        : parseIdentifierHeader(code, annotations);
    if (!header && (isCommentOrArgument || ANNOTATION.test(code))) {
      if (!COMMENT.test(code) && !code.startsWith('@spec ')) {
        annotations += `${code} `;
        brackets = Math.max(0, brackets + countOpenBrackets(code));
      }
      owners[line] = open.findLast((each) => each.indent < indent - Number(code.startsWith('*')));
      pendingLines.push({ line, indent });
      return;
    }

    // A brace on a line of its own, or the end of a long parameter list, does not close a
    // declaration.
    const continues = /^(\{|\).*[:{]$)/.test(code);
    while (!continues && (open.at(-1)?.indent ?? -1) >= indent) open.pop();
    if (header) {
      const parent = open.at(-1);
      const declaration: TestDeclaration = {
        // Spreading `header` here would double the time that the outline takes.
        style: header.style,
        name: header.name,
        alias: header.alias,
        group: header.group,
        skipped: Boolean(titled?.skipped || parent?.skipped),
        line,
        endLine: titled ? index.at(titled.end).line : line,
        indent,
        parent,
        children: [],
      };
      parent?.children.push(declaration);
      declarations.push(declaration);
      open.push(declaration);
      // A comment that is indented further belongs to the end of the previous test.
      const start = pendingLines.findIndex((each) => each.indent <= indent);
      for (const each of start === -1 ? [] : pendingLines.slice(start))
        owners[each.line] = declaration;
    }
    owners[line] = open.at(-1);
    pendingLines = [];
    annotations = '';
  });
  return { declarations, ownerOf: (line) => owners[line] };
}
