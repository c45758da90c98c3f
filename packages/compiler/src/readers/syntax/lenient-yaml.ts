// Parses YAML that has common typing mistakes. Repairs are tried only after strict parsing fails,
// and they never move text to another line.
import { LineIndex, type Position } from '../../core/position.js';
import { parseYaml, type DataResult } from './yaml.js';

const FREE_TEXT = /^((?:title|name|description|summary|label):) ([^\s"'|>].*)$/gim;
const NO_PLAIN_SCALAR = /^[[\]{}@`*%,]|^[-?] |:(?: |$)/;
/** Matches the indentation, list markers and key at the start of a line. */
const OPENING = /^[ \u00a0]*(?:-[ \u00a0]+)*(?:(?:[\w$-]+|"[^"\n]*"):[ \u00a0]+)?/gm;

/** Text pasted from a web page has no-break spaces where the syntax needs plain ones. */
export function replaceNoBreakSpaces(text: string): string {
  if (!text.includes('\u00a0')) return text;
  return text.replace(OPENING, (opening) => opening.replaceAll('\u00a0', ' '));
}

function repairYaml(text: string): string {
  const quoted = text.replace(FREE_TEXT, (line, key: string, value: string) =>
    NO_PLAIN_SCALAR.test(value) ? `${key} ${JSON.stringify(value.trim())}` : line,
  );
  // Tabs are left alone if other lines are indented with spaces, because their width would be a
  // guess.
  return /^ +[^\s#]/m.test(text)
    ? quoted
    : quoted.replace(/^\t+/gm, (tabs) => '  '.repeat(tabs.length));
}

/**
 * Parses YAML, and also accepts tab indentation and an unquoted title that contains ": " or starts
 * with a bracket.
 */
export function parseLeniently(text: string, at: (offset: number) => Position): DataResult {
  const strict = parseYaml(text, at);
  const repaired = strict.problem?.code === 'invalid-yaml' ? repairYaml(text) : text;
  if (repaired === text) return strict;
  const [before, after] = [new LineIndex(text), new LineIndex(repaired)];
  return parseYaml(repaired, (offset) => {
    const { line, column } = after.at(offset);
    const start = before.offset({ line, column: 1 });
    let tabs = 0;
    while (text[start + tabs] === '\t') tabs++;
    const widened = repaired[offset - column + 1] === '\t' ? 0 : tabs;
    const lineEnd = text.indexOf('\n', start);
    const shifted = start + Math.max(0, column - 1 - widened);
    return at(Math.min(shifted, lineEnd === -1 ? text.length : lineEnd));
  });
}
