// YAML as people type it. Each mend keeps its line, and is tried only where YAML itself gives up.
import { LineIndex, type Position } from '../core/position.js';
import { parseYaml, type DataResult } from './yaml.js';

const FREE_TEXT = /^((?:title|name|description|summary|label):) ([^\s"'|>].*)$/gim;
const NO_PLAIN_SCALAR = /^[[\]{}@`*%,]|^[-?] |:(?: |$)/;
/** The indentation, list markers and key that open a line. */
const OPENING = /^[ \u00a0]*(?:-[ \u00a0]+)*(?:(?:[\w$-]+|"[^"\n]*"):[ \u00a0]+)?/gm;

/** Text pasted from a web page has spaces that do not break where the syntax needs plain ones. */
export function withPlainSpaces(text: string): string {
  if (!text.includes('\u00a0')) return text;
  return text.replace(OPENING, (opening) => opening.replaceAll('\u00a0', ' '));
}

function mend(text: string): string {
  const quoted = text.replace(FREE_TEXT, (line, key: string, value: string) =>
    NO_PLAIN_SCALAR.test(value) ? `${key} ${JSON.stringify(value.trim())}` : line,
  );
  // Beside lines that are indented with spaces, the width of a tab would be a guess.
  return /^ +[^\s#]/m.test(text)
    ? quoted
    : quoted.replace(/^\t+/gm, (tabs) => '  '.repeat(tabs.length));
}

/** Also reads a title that holds ": " or starts with a bracket, and indentation with tabs. */
export function parseLeniently(text: string, at: (offset: number) => Position): DataResult {
  const strict = parseYaml(text, at);
  const mended = strict.problem?.code === 'invalid-yaml' ? mend(text) : text;
  if (mended === text) return strict;
  const [before, after] = [new LineIndex(text), new LineIndex(mended)];
  return parseYaml(mended, (offset) => {
    const { line, column } = after.at(offset);
    const start = before.offset({ line, column: 1 });
    let tabs = 0;
    while (text[start + tabs] === '\t') tabs++;
    const widened = mended[offset - column + 1] === '\t' ? 0 : tabs;
    const lineEnd = text.indexOf('\n', start);
    const shifted = start + Math.max(0, column - 1 - widened);
    return at(Math.min(shifted, lineEnd === -1 ? text.length : lineEnd));
  });
}
