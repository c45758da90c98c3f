import { NAME_WILDCARD } from './declaration.js';

const CALL =
  /(?:await |void )?(?:RSpec\.|Deno\.|[a-z]\.(?=Run\b|test\b))?([xf]?)(describe|context|suite|feature|it|test|specify|scenario|Run|TEST_CASE)\b/iy;
const MODIFIER = /\s*\.(\w+)/y;
const TITLE = /(?:\s*\(\s*|[ \t]+)(?:(["'`])((?:\\[^]|(?!\1)[^\\]){0,2000})\1(\s*\+)?|([\w.]+))/y;
const GROUPS = /^(describe|context|suite|feature)$/i;
/** These modifiers take arguments of their own before the title. */
const CURRIED_MODIFIERS = new Set(['each', 'for', 'skipIf', 'runIf']);
const PLAIN_MODIFIERS = new Set(
  'skip todo fixme only concurrent sequential serial parallel shuffle fails failing describe'.split(
    ' ',
  ),
);
const TOKEN = /\/\/.*|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`|[()]/g;

function execAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** Returns the offset after the next `(…)` or tagged template. */
function skipArguments(text: string, offset: number): number {
  let depth = 0;
  for (let token = execAt(TOKEN, text, offset); token; token = TOKEN.exec(text)) {
    if (token[0] === '(') depth++;
    else if (token[0] === ')') depth--;
    if (depth <= 0) return TOKEN.lastIndex;
  }
  return text.length;
}

function parseTitle(literal: string, quote: string, isTableDriven: boolean): string {
  let title = literal.replace(quote === '`' ? /\$\{[^}]*\}/g : /#\{[^}]*\}/g, NAME_WILDCARD);
  if (isTableDriven)
    title = title.replace(/%[sdifjop#$]|\$[\w.#]+/g, NAME_WILDCARD).replaceAll('%%', '%');
  return title.replace(/\\[nt]/g, ' ').replace(/\\(.)/g, '$1');
}

export interface TitledTest {
  name: string;
  group: boolean;
  skipped: boolean;
  /** The offset after the title. */
  end: number;
}

/** Reads a call such as `it.each(rows)('title', …)` or `t.Run("title", …)` that starts at `offset`. */
export function parseTitledTest(text: string, offset: number): TitledTest | undefined {
  const call = execAt(CALL, text, offset);
  if (!call) return undefined;
  let at = CALL.lastIndex;
  const modifiers: string[] = [];
  for (let next; (next = execAt(MODIFIER, text, at)?.[1]); modifiers.push(next)) {
    if (!CURRIED_MODIFIERS.has(next) && !PLAIN_MODIFIERS.has(next)) return undefined;
    at = CURRIED_MODIFIERS.has(next) ? skipArguments(text, MODIFIER.lastIndex) : MODIFIER.lastIndex;
  }
  const title = execAt(TITLE, text, at);
  if (!title) return undefined;
  const end = TITLE.lastIndex;
  const [, quote, literal = '', concatenated, variable] = title;
  // Without quotes, only `it(name, …)` and RSpec's `describe Shelf do` are declarations.
  if (variable && !/^(\s*,|\s+do\b|\()/.test(text.slice(end, end + 9))) return undefined;
  if (variable && modifiers.some((modifier) => /skip$|fixme/.test(modifier))) return undefined;
  const isTableDriven = modifiers.includes('each') || modifiers.includes('for');
  return {
    name: quote
      ? parseTitle(literal, quote, isTableDriven) + (concatenated ? NAME_WILDCARD : '')
      : NAME_WILDCARD,
    group: GROUPS.test(call[2] ?? '') || modifiers.includes('describe'),
    skipped: call[1] === 'x' || modifiers.some((modifier) => /^(skip|todo|fixme)$/.test(modifier)),
    end,
  };
}
