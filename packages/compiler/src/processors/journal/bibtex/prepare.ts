// Readies BibTeX for the library. Every character keeps its offset, so positions stay true.

/** LaTeX would read `<` and `>` as `¡` and `¿`, and drop the rest of a line after `%`. */
const LITERALS = '<>%';
const STAND_INS = '\uF8F0\uF8F1\uF8F2';

/** Fields that are never shown. They are most of an export's size, and often not valid LaTeX. */
const UNUSED =
  /(?:^|[\s,])(?:abstract|annot(?:e|ation)|comment|file|keywords|review|bdsk-\S+)\s*=\s*$/i;

const ENTRY_START = /@\w+\s*[{(]/y;
const TOKEN = /\\[^\n]|[{}"<>%]|^[ \t]*(?=@)/gm;

interface Value {
  /** The offset after its opening brace or quote. */
  start: number;
  quoted: boolean;
  depth: number;
}

function tidyValue(value: string, before: string): string {
  if (UNUSED.test(before)) return value.replace(/[^\n]/g, ' ');
  return value.replace(/\\[^\n]|[<>]|%(?![ \t]*\n)/g, (found) => {
    return STAND_INS[LITERALS.indexOf(found)] ?? found;
  });
}

export function prepareBibtex(written: string): string {
  // Pasted text has non-breaking spaces, at which the library would not part names or fields.
  const text = written.replace(/\p{Zs}/gu, ' ');
  const parts: string[] = [];
  let done = 0;
  let value: Value | undefined;
  const tokens = new RegExp(TOKEN);
  for (let match; (match = tokens.exec(text));) {
    const { 0: token, index } = match;
    if (token.trim() === '') {
      // A value that was never closed does not swallow the next entry.
      ENTRY_START.lastIndex = tokens.lastIndex++;
      if (ENTRY_START.test(text)) value = undefined;
    } else if (!value) {
      const opens = '{"'.includes(token) && /[=#]\s*$/.test(lead(text, index));
      if (opens) value = { start: index + 1, quoted: token === '"', depth: 0 };
      else if (token === '%') tokens.lastIndex = text.indexOf('\n', index) + 1 || text.length;
    } else if (value.depth === 0 && token === (value.quoted ? '"' : '}')) {
      const { start } = value;
      const tidy = tidyValue(text.slice(start, index), lead(text, start - 1));
      parts.push(text.slice(done, start), tidy);
      done = index;
      value = undefined;
    } else if (token === '{') value.depth++;
    else if (token === '}') value.depth = Math.max(0, value.depth - 1);
  }
  return parts.join('') + text.slice(done);
}

/** Enough of what stands before an offset to hold a field's name. */
function lead(text: string, offset: number): string {
  return text.slice(Math.max(0, offset - 60), offset);
}

/** Undoes the stand-ins in a value that the library returned. */
export function restoreLiterals(text: string): string {
  return text.replace(/[\uF8F0-\uF8F2]/g, (found) => LITERALS.charAt(STAND_INS.indexOf(found)));
}
