// Escapes text, so that a parser reads it back as the same text and never as markup.
import { IN_CELL, IN_HEADING, IN_LABEL, type Context } from './context.js';
import { REFERENCE_START, type Dialect } from './dialects.js';

const ASCII_PUNCTUATION = /[!-/:-@[-`{-~]/;
const PUNCTUATION = /[\p{P}\p{S}]/u;
const WORD_CHARACTER = /[^\s\p{P}\p{S}\p{Cs}]/u;
const LINE_END = /[\n\r\u2028\u2029]/g;
/** Matches up to the character that would make a line a heading, quote, list, rule or table. */
const BLOCK_START = /^(?:\d+(?=\)|\.[ \t\n])|(?=[#>=]|\+[ \t\n]|-[ \t\n:|-]|\|[ \t:-]|:-))/;
const ESM_START = /^(?:import|export)/;

/** Whether the character can stand outside a `*` that has punctuation on its other side. */
export function isBoundary(character: string): boolean {
  return character === ' ' || /\s/.test(character) || PUNCTUATION.test(character);
}

/** Half of a surrogate pair is neither this nor a boundary, because parsers disagree about it. */
export function isWordCharacter(character: string): boolean {
  return WORD_CHARACTER.test(character);
}

export function joinLines(text: string): string {
  return text.replace(LINE_END, ' ');
}

export function toDecimalReference(character: string): string {
  return `&#${character.charCodeAt(0)};`;
}

function toHexReference(character: string): string {
  return `&#x${character.charCodeAt(0).toString(16).toUpperCase()};`;
}

function isBlank(character: string | undefined): character is string {
  return character === ' ' || character === '\t';
}

/** Underscores between two letters, as in `snake_case`, cannot be emphasis. */
function isInsideWord(text: string, start: number, end: number): boolean {
  return isWordCharacter(text.charAt(start - 1)) && isWordCharacter(text.charAt(end));
}

function needsBackslash(
  text: string,
  index: number,
  after: string,
  context: Context,
  dialect: Dialect,
): boolean {
  const next = text[index + 1] ?? after;
  switch (text[index]) {
    case '\\':
      // A space at the end of a line is written as a reference, which starts with punctuation.
      if (after === '\n' && index + 2 >= text.length && /\s/.test(next)) return true;
      return ASCII_PUNCTUATION.test(next);
    case '<':
      return dialect.isMdx || (next !== '\n' && next !== '<');
    case '|':
      return (context & IN_CELL) !== 0;
    case ']':
      return (context & IN_LABEL) !== 0;
    case '@':
    case '.':
      return (context & IN_LABEL) === 0;
    case ':':
      // The backslash of the next character already ends a directive.
      return !/[*_`~[{<]/.test(text.charAt(index + 1));
    default:
      return true;
  }
}

function escapeSpecialCharacters(
  text: string,
  after: string,
  context: Context,
  dialect: Dialect,
): string {
  const { special } = dialect;
  let result = '';
  let copied = 0;
  special.lastIndex = 0;
  while (special.test(text)) {
    let index = special.lastIndex - 1;
    if (text[index] === '_') {
      let end = index + 1;
      while (text[end] === '_') end++;
      special.lastIndex = end;
      if (isInsideWord(text, index, end)) continue;
      result += text.slice(copied, index) + '\\_'.repeat(end - index);
      copied = end;
      continue;
    }
    if (!needsBackslash(text, index, after, context, dialect)) {
      if (text[index] !== ']' || text[index + 1] !== '(') continue;
      index++;
    }
    result += `${text.slice(copied, index)}\\`;
    copied = index;
  }
  return result + text.slice(copied);
}

function escapeLineStart(text: string, after: string, dialect: Dialect): string {
  const first = text.charAt(0);
  if (first >= 'A' && first <= 'z') {
    const isEsm = dialect.isMdx && ESM_START.test(text);
    return isEsm ? toDecimalReference(first) + text.slice(1) : text;
  }
  if (isBlank(first)) return toHexReference(first) + text.slice(1);
  const index = BLOCK_START.exec(text + after)?.[0].length;
  return index === undefined ? text : `${text.slice(0, index)}\\${text.slice(index)}`;
}

function escapeStart(text: string, before: string, after: string, dialect: Dialect): string {
  if (before === '\n') return escapeLineStart(text, after, dialect);
  const first = text[0];
  // These would turn the brackets beside them into a link, a definition or a footnote.
  if (before === ']' ? first === '(' || first === ':' : before === '[' && first === '^')
    return `\\${text}`;
  return before === '#' && isBlank(first) ? toHexReference(first) + text.slice(1) : text;
}

/**
 * Escapes a text and joins its lines. `before` and `after` are the characters that will be written
 * next to it: a line feed at either end of a line, and `#` at the start of a heading.
 */
export function escapeText(
  value: string,
  before: string,
  after: string,
  context: Context,
  dialect: Dialect,
): string {
  const { special } = dialect;
  special.lastIndex = 0;
  let text = value;
  if (special.test(value))
    text = escapeSpecialCharacters(joinLines(value), after, context, dialect);
  text = escapeStart(text, before, after, dialect);
  if (after !== '\n' && after !== '[') return text;
  const last = text[text.length - 1];
  if (after === '[') return last === '!' ? `${text.slice(0, -1)}\\!` : text;
  if (isBlank(last)) return text.slice(0, -1) + toHexReference(last);
  return last === '#' && context & IN_HEADING ? `${text.slice(0, -1)}\\#` : text;
}

/** In the parts of a node that are not prose, only backslashes and references have a meaning. */
function createStringPattern(characters: string): RegExp {
  const backslash = `\\\\(?=${ASCII_PUNCTUATION.source}|\\s|$)`;
  return new RegExp(`[${characters}\\n\\r]|${backslash}|${REFERENCE_START}`, 'g');
}

const IN_BARE_URL = createStringPattern('()<{|');
const IN_ENCLOSED_URL = createStringPattern('<>{|');
const IN_TITLE = createStringPattern('"<{|');
const IN_LANGUAGE = createStringPattern('` \\t');
const IN_META = createStringPattern('`');
const NEEDS_ENCLOSING = /^$|^<|[\0- \x7f]/;

function escapeString(text: string, pattern: RegExp, context: Context, dialect: Dialect): string {
  return text.replace(pattern, (character) => {
    if (character === '|' && !(context & IN_CELL)) return character;
    // A definition that is misplaced is read as prose, where MDX would run these two.
    const isPlain = character === '{' || (character === '<' && pattern !== IN_ENCLOSED_URL);
    if (isPlain && !dialect.isMdx) return character;
    return /[\s`]/.test(character) ? toHexReference(character) : `\\${character}`;
  });
}

/** Writes the URL and title of a link, an image or a definition. */
export function writeDestination(
  { url, title }: { url: string; title?: string | null | undefined },
  context: Context,
  dialect: Dialect,
): string {
  const written = NEEDS_ENCLOSING.test(url)
    ? `<${escapeString(url, IN_ENCLOSED_URL, context, dialect)}>`
    : escapeString(url, IN_BARE_URL, context, dialect);
  return title ? `${written} "${escapeString(title, IN_TITLE, context, dialect)}"` : written;
}

/** Writes what follows the opening backticks of a code fence. */
export function writeFenceInfo(language: string, meta: string, dialect: Dialect): string {
  const written = escapeString(language, IN_LANGUAGE, 0, dialect);
  return written && meta ? `${written} ${escapeString(meta, IN_META, 0, dialect)}` : written;
}

/** Writes the label that joins a reference to its definition, the same way in both. */
export function writeLabel(
  { label, identifier }: { label?: string | null | undefined; identifier: string },
  dialect: Dialect,
): string {
  return escapeText(label || identifier, '[', ']', IN_LABEL | IN_CELL, dialect);
}
