// Finds tests by the look of their first line and by indentation, which serves every language
// without a parser for each.
import { LineIndex } from '@starspec/compiler/core/position.js';
import type { Declaration } from './declaration.js';
import { titledTestAt } from './titled-test.js';

const COMMENT = /^(\/\/|\/?\*|#(?!\[)|--|;|<!--)/;
const ANNOTATION = /^(@|#\[|\[[A-Z])/;
const LEADING_ANNOTATIONS = /^(?:(?:@[\w.]+(?:\((?:"[^"]*"|[^"()])*\))?|#?\[[^\]]*\])\s+)*/;
const TEST_ANNOTATION = /[@[](?:[\w.:]*(?:Test|test)(?:Case|Method|Factory)?|Fact|Theory)\b/;
const CLASS = /^(?:[a-z]+ )*(?:class|mod|object) ([\p{L}\p{N}_]+)/u;
const FUNCTION =
  /^(?:[a-z]+ )*(?:def|func|fn|fun|function|void|Task) (?:\([^)]*\) )?([\p{L}\p{N}_]+|`[^`]+`)/u;
const GOOGLE_TEST = /^TEST(?:_[FP])?\(\s*\w+,\s*(\w+)/;

type Head = Pick<Declaration, 'style' | 'name' | 'group' | 'alias'>;

function namedHead(line: string, annotations: string): Head | undefined {
  const code = line.replace(LEADING_ANNOTATIONS, '');
  const className = CLASS.exec(code)?.[1];
  if (className) return { style: 'identifier', name: className, group: true };
  const macro = GOOGLE_TEST.exec(code)?.[1];
  const name = macro ?? FUNCTION.exec(code)?.[1]?.replaceAll('`', '');
  if (!name || name === 'TestMain') return undefined;
  const notes = annotations + line;
  if (!macro && !/^test/i.test(name) && !TEST_ANNOTATION.test(notes)) return undefined;
  if (/@[\w.]*fixture\b/.test(annotations)) return undefined;
  const alias = /DisplayName\s*[(=]\s*"([^"]+)"/.exec(notes)?.[1];
  return { style: 'identifier', name, group: false, alias };
}

function openBrackets(line: string): number {
  const bare = line.replace(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g, '');
  return bare.replace(/[^([{]/g, '').length - bare.replace(/[^)\]}]/g, '').length;
}

export interface TestOutline {
  declarations: Declaration[];
  /** The test or group that a marker on this line speaks for. Undefined for the whole file. */
  ownerOf(line: number): Declaration | undefined;
}

export function testOutline(text: string): TestOutline {
  const index = new LineIndex(text);
  const declarations: Declaration[] = [];
  const owners: (Declaration | undefined)[] = [];
  const open: Declaration[] = [];
  /** The comments and annotations since the last line of code, which belong to the next test. */
  let waiting: { line: number; indent: number }[] = [];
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

    const aside = COMMENT.test(code) || brackets > 0;
    const titled = aside
      ? undefined
      : titledTestAt(text, index.offset({ line, column: indent + 1 }));
    const head: Head | undefined = titled
      ? { style: 'title', name: titled.name, group: titled.group }
      : aside
        ? undefined
        : namedHead(code, annotations);
    if (!head && (aside || ANNOTATION.test(code))) {
      if (!COMMENT.test(code) && !code.startsWith('@spec ')) {
        annotations += `${code} `;
        brackets = Math.max(0, brackets + openBrackets(code));
      }
      owners[line] = open.findLast((each) => each.indent < indent - Number(code.startsWith('*')));
      waiting.push({ line, indent });
      return;
    }

    // A brace on a line of its own, or the end of a long list of parameters, closes nothing.
    const continues = /^(\{|\).*[:{]$)/.test(code);
    while (!continues && (open.at(-1)?.indent ?? -1) >= indent) open.pop();
    if (head) {
      const parent = open.at(-1);
      const declaration: Declaration = {
        // Spreading `head` here would double the time of the outline.
        style: head.style,
        name: head.name,
        alias: head.alias,
        group: head.group,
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
      // A comment that is indented further is the tail of the test before.
      const start = waiting.findIndex((each) => each.indent <= indent);
      for (const each of start === -1 ? [] : waiting.slice(start)) owners[each.line] = declaration;
    }
    owners[line] = open.at(-1);
    waiting = [];
    annotations = '';
  });
  return { declarations, ownerOf: (line) => owners[line] };
}
