import type { Literal } from './base/element.js';

const STRING = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\x60(?:[^\x60\\]|\\.)*\x60`;
const NUMBER = String.raw`-?(?:\d+(?:\.\d+)?|\.\d+)`;
const SCALAR = `(?:${STRING}|${NUMBER})`;
const IS_SCALAR = new RegExp(`^${SCALAR}$`);
const IS_LIST = new RegExp(String.raw`^\[\s*(?:${SCALAR}\s*(?:,\s*|(?=\])))*\]$`);

function unescape(text: string): string {
  return text.replace(/\\(?:u([\da-f]{4})|(.))/gi, (_, hex?: string, character?: string) => {
    if (hex) return String.fromCharCode(parseInt(hex, 16));
    return character === 'n' || character === 't' ? ' ' : (character ?? '');
  });
}

function parseScalar(source: string): string | number {
  return /^["'`]/.test(source) ? unescape(source.slice(1, -1)) : Number(source);
}

/** Parses an attribute value. Returns undefined if the value is code that would have to be run. */
export function parsePugLiteral(source: string | boolean): Literal | undefined {
  if (typeof source === 'boolean') return source;
  if (source === 'true' || source === 'false') return source === 'true';
  if (/(?<!\\)[#!]\{|^`.*\$\{/.test(source)) return undefined;
  if (IS_SCALAR.test(source)) return parseScalar(source);
  if (!IS_LIST.test(source)) return undefined;
  return (source.match(new RegExp(SCALAR, 'g')) ?? []).map((item) => String(parseScalar(item)));
}

/** Trims text, and removes the double quotes if they enclose all of it. */
export function unquote(text: string): string {
  const trimmed = text.trim();
  return /^"(?:[^"\\]|\\.)*"$/.test(trimmed)
    ? trimmed.slice(1, -1).replace(/\\(["\\])/g, '$1')
    : trimmed;
}
