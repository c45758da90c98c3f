// JSON is parsed with the built-in `JSON.parse`. Positions are computed only on demand.
import type { Problem } from '../../../core/diagnostic.js';
import type { Json } from '../../../core/json.js';
import { loadJsonc } from '../../../core/libraries.js';
import { MAX_DEPTH } from '../../../core/limits.js';
import type { Position } from '../../../core/position.js';
import type { DataPath, DataResult } from '../../../readers/syntax/yaml.js';

const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
const STRING_OR_BRACKET = new RegExp(`${STRING}|[[\\]{}]`, 'g');
const STRING_OR_NUMBER = new RegExp(`${STRING}|-?\\d[\\d.eE+-]*`, 'g');
const TOKEN = new RegExp(`${STRING}|[[\\]{}]|[^\\s,:[\\]{}"]+`, 'g');

const SYNTAX_ERRORS: Record<string, [message: string, hint: string]> = {
  CommaExpected: ['A comma is missing before this.', 'Put a comma between the entries.'],
  ColonExpected: ['A colon is missing after the key.', 'Write "key": value.'],
  PropertyNameExpected: ['A key is missing here.', 'JSON allows no comma after the last entry.'],
  ValueExpected: ['A value is missing here.', 'JSON allows no comma after the last entry.'],
  InvalidCommentToken: ['JSON allows no comments.', 'Remove it, or save the file as YAML.'],
  InvalidSymbol: ['This is not JSON.', 'Put straight double quotes around keys and text.'],
  UnexpectedEndOfString: ['The string is not closed on its line.', 'End it with a double quote.'],
  CloseBraceExpected: ['An object is never closed.', 'Add the missing "}".'],
  CloseBracketExpected: ['A list is never closed.', 'Add the missing "]".'],
  EndOfFileExpected: ['More follows the end of the JSON value.', 'Check the brackets above.'],
};

function findSyntaxProblem(text: string, at: (offset: number) => Position): Problem {
  let first: [name: string, offset: number] | undefined;
  const { printParseErrorCode, visit } = loadJsonc();
  visit(
    text,
    { onError: (code, offset) => void (first ??= [printParseErrorCode(code), offset]) },
    { disallowComments: true },
  );
  const [name, offset] = first ?? ['', 0];
  const [message, hint] = SYNTAX_ERRORS[name] ?? [
    'This is not valid JSON.',
    'Check escapes and numbers.',
  ];
  return { code: 'invalid-yaml', at: at(offset), message, hint };
}

/**
 * Maps the offset of each opening bracket to the offset after its closing bracket. If the nesting
 * is too deep, returns the offset at which it passes the limit.
 */
function matchBrackets(text: string): Map<number, number> | number {
  const ends = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: token, index } of text.matchAll(STRING_OR_BRACKET)) {
    if (token === '{' || token === '[') {
      if (open.push(index) > MAX_DEPTH) return index;
    } else if (token.length === 1) ends.set(open.pop() ?? 0, index + 1);
  }
  return ends;
}

/** An integer too long for a double keeps its digits, as text. */
function parseExactly(text: string): Json {
  if (!/\d{16}/.test(text)) return JSON.parse(text) as Json;
  const quoted = text.replace(STRING_OR_NUMBER, (token) =>
    /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token,
  );
  return JSON.parse(quoted) as Json;
}

type EntryOffsets = [key: number, value: number];

export function parseJson(text: string, at: (offset: number) => Position): DataResult {
  const ends = matchBrackets(text);
  if (typeof ends === 'number') {
    const message = `The data nests deeper than the limit of ${MAX_DEPTH} levels.`;
    return { problem: { code: 'limit-exceeded', at: at(ends), message, hint: 'Flatten it.' } };
  }
  let value: Json;
  try {
    value = text.trim() ? parseExactly(text) : null;
  } catch {
    return { problem: findSyntaxProblem(text, at) };
  }

  const readToken = (offset: number): { token: string; start: number } => {
    TOKEN.lastIndex = offset;
    const match = TOKEN.exec(text);
    return { token: match?.[0] ?? '', start: match?.index ?? 0 };
  };
  const indexes = new Map<number, Map<string, EntryOffsets>>();
  const indexEntries = (container: number): Map<string, EntryOffsets> => {
    const entries = indexes.get(container) ?? new Map<string, EntryOffsets>();
    if (indexes.has(container) || !ends.has(container)) return entries;
    indexes.set(container, entries);
    const isList = text[container] === '[';
    for (let key = readToken(container + 1); !']}'.includes(key.token);) {
      const entry = isList ? key : readToken(key.start + key.token.length);
      entries.set(String(isList ? entries.size : JSON.parse(key.token)), [key.start, entry.start]);
      key = readToken(ends.get(entry.start) ?? entry.start + entry.token.length);
    }
    return entries;
  };
  const find = (path: DataPath): { place: EntryOffsets; exact: boolean } => {
    let place: EntryOffsets = [readToken(0).start, readToken(0).start];
    for (const step of path) {
      const next = indexEntries(place[1]).get(String(step));
      if (!next) return { place, exact: false };
      place = next;
    }
    return { place, exact: true };
  };

  return {
    data: {
      value,
      keyAt: (path) => at(find(path).place[0]),
      valueAt(path) {
        const offset = find(path).place[1];
        return at(text[offset] === '"' ? offset + 1 : offset);
      },
      written(path) {
        const { place, exact } = find(path);
        const { token } = readToken(place[1]);
        if (!exact || ['{', '[', 'null', ''].includes(token)) return undefined;
        return token.startsWith('"') ? String(JSON.parse(token)).trim() : token;
      },
    },
  };
}
