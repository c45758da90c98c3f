// Prepares BibTeX for the parser. Every character keeps its offset, so reported positions stay
// correct.

/** LaTeX would read `<` and `>` as `¡` and `¿`, and drop the rest of a line after `%`. */
const LITERALS = '<>%';
const PLACEHOLDERS = '\uF8F0\uF8F1\uF8F2';

/**
 * Matches fields that are never shown. They are blanked because they make up most of an export and
 * are often not valid LaTeX.
 */
const UNUSED_FIELD =
  /(?:^|[\s,])(?:abstract|annot(?:e|ation)|comment|file|keywords|review|bdsk-\S+)\s*=\s*$/i;

const ENTRY_START = /@\w+\s*[{(]/y;
const TOKEN = /\\[^\n]|[{}"<>%]|^[ \t]*(?=@)/gm;

interface OpenFieldValue {
  /** The offset after its opening brace or quote. */
  start: number;
  quoted: boolean;
  depth: number;
}

function sanitiseValue(value: string, before: string): string {
  if (UNUSED_FIELD.test(before)) return value.replace(/[^\n]/g, ' ');
  return value.replace(/\\[^\n]|[<>]|%(?![ \t]*\n)/g, (found) => {
    return PLACEHOLDERS[LITERALS.indexOf(found)] ?? found;
  });
}

export function prepareBibtex(written: string): string {
  // Pasted text can contain non-breaking spaces, at which the parser would not separate names or
  // fields.
  const text = written.replace(/\p{Zs}/gu, ' ');
  const parts: string[] = [];
  let copiedUpTo = 0;
  let value: OpenFieldValue | undefined;
  const tokens = new RegExp(TOKEN);
  for (let match; (match = tokens.exec(text));) {
    const { 0: token, index } = match;
    if (token.trim() === '') {
      // A new entry ends any unclosed value, which would otherwise swallow it.
      ENTRY_START.lastIndex = tokens.lastIndex++;
      if (ENTRY_START.test(text)) value = undefined;
    } else if (!value) {
      const opens = '{"'.includes(token) && /[=#]\s*$/.test(getTextBefore(text, index));
      if (opens) value = { start: index + 1, quoted: token === '"', depth: 0 };
      else if (token === '%') tokens.lastIndex = text.indexOf('\n', index) + 1 || text.length;
    } else if (value.depth === 0 && token === (value.quoted ? '"' : '}')) {
      const { start } = value;
      const sanitised = sanitiseValue(text.slice(start, index), getTextBefore(text, start - 1));
      parts.push(text.slice(copiedUpTo, start), sanitised);
      copiedUpTo = index;
      value = undefined;
    } else if (token === '{') value.depth++;
    else if (token === '}') value.depth = Math.max(0, value.depth - 1);
  }
  return parts.join('') + text.slice(copiedUpTo);
}

/** Returns enough of the text before an offset to contain a field's name. */
function getTextBefore(text: string, offset: number): string {
  return text.slice(Math.max(0, offset - 60), offset);
}

/** Replaces the placeholders in a parsed value with the original characters. */
export function restoreLiterals(text: string): string {
  return text.replace(/[\uF8F0-\uF8F2]/g, (found) => LITERALS.charAt(PLACEHOLDERS.indexOf(found)));
}
