import type { Problem } from '../../core/diagnostic.js';
import type { WrittenAttribute } from './tag-token.js';

type Advice = Pick<Problem, 'fix'> & { message: string; hint: string };

export interface RecoveredAttributes {
  attributes: WrittenAttribute[];
  /** The first syntax error. */
  syntaxError?: { offset: number; advice: Advice };
}

const QUOTES = `"'“”„‘’«»`;
const NEXT = String.raw`(?<!\s)(?=\s+[\w-]+\s*=|\s*$)`;
const QUOTED_VALUE = String.raw`"(?:[^"\\]|\\.)*"(?=,?${NEXT}|\s+[\w-]+(?:\s*$|\s+[\w-]+\s*=))|'[^']*'(?=\s|$)|“[^”]*”`;
const ATTRIBUTE = new RegExp(
  String.raw`([\w-]+)(?:(\s*[=:]\s*)(${QUOTED_VALUE}|.*?${NEXT}))?`,
  'gs',
);

function parseValue(written: string): { value: unknown; sound: boolean } {
  try {
    return { value: JSON.parse(written), sound: true };
  } catch {
    const bare = written.replace(new RegExp(`^[${QUOTES}]|[${QUOTES}]$`, 'g'), '');
    const sound = /^"[^"]*"$|^\$[\w.-]+$/.test(written);
    return { value: /^\[.*\]$/s.test(bare) ? bare.match(/[^\s,"'[\]]+/g) : bare, sound };
  }
}

function describeQuoteError(name: string, written: string): string {
  const [first = '', last = ''] = [written.at(0), written.length > 1 ? written.at(-1) : ''];
  const quotes = [first, last].filter((char) => char && QUOTES.includes(char));
  if (quotes.includes("'")) return `The value of ${name} is in single quotes.`;
  if (quotes.some((char) => char !== '"')) return `The value of ${name} is in curly quotes.`;
  if (quotes.length === 2) return `A quote inside the value of ${name} has no backslash before it.`;
  if (first === '"') return `The value of ${name} has no closing quote.`;
  if (first === '[') return `The list in ${name} needs double quotes around each entry.`;
  return last === '"'
    ? `The value of ${name} has no opening quote.`
    : `The value of ${name} has no quotes.`;
}

/** Reads attributes that Markdoc's grammar refuses, and says what is wrong with them. */
export function recoverAttributes(text: string, offset: number): RecoveredAttributes {
  const result: RecoveredAttributes = { attributes: [] };
  for (const match of text.matchAll(ATTRIBUTE)) {
    const [from, name = '', sign, written = 'true'] = match;
    const { value, sound } = parseValue(written);
    const start = offset + match.index;
    result.attributes.push({ name, value, start });
    if (result.syntaxError || (sound && sign?.includes('='))) continue;
    const to = `${name}=${JSON.stringify(value)}`;
    const message = sound
      ? `The attribute ${name} has no "=" and value.`
      : describeQuoteError(name, written);
    result.syntaxError = {
      offset: start,
      advice: { message, hint: `Write ${to}.`, fix: { from, to } },
    };
  }
  return result;
}
