import type { Problem } from '../core/diagnostic.js';
import { FILE_START, LineIndex } from '../core/position.js';

export interface DecodeResult {
  /** Undefined when the file is binary or cannot be read. */
  text?: string;
  problem?: Problem;
}

const UTF8 = new TextDecoder('utf-8', { fatal: true });

/** The characters of Windows-1252 from 0x80. Node's own decoder reads them as Latin-1. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/**
 * Detects UTF-16 by its byte-order mark, or else by the zero bytes that ASCII characters have in
 * it.
 */
function detectUtf16([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  return (a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d) ? 'utf-16be' : undefined;
}

/**
 * Decodes UTF-16 or UTF-8, falling back to Windows-1252. Line ends and accents are left as they
 * were saved.
 */
export function decodeBytes(bytes: Uint8Array): DecodeResult & { text: string } {
  const utf16 = detectUtf16(bytes);
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes) };
  try {
    return { text: UTF8.decode(bytes) };
  } catch {
    const lossy = new TextDecoder().decode(bytes).replace(/\r\n?/g, '\n');
    const text = Buffer.from(bytes)
      .toString('latin1')
      .replace(/^ï»¿/, '')
      .replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80));
    const problem: Problem = {
      code: 'legacy-encoding',
      at: new LineIndex(lossy).at(lossy.indexOf('\ufffd')),
      message: 'The file is not UTF-8, and was read as Windows-1252.',
      hint: 'Save it as UTF-8.',
    };
    return { text, problem };
  }
}

/**
 * Keeps our side of each merge conflict and blanks the rest, so that line numbers stay the same.
 * Conflict markers inside a code fence are ignored. Returns undefined if there is no conflict.
 */
function stripMergeConflicts(text: string): DecodeResult | undefined {
  if (!text.includes('<<<<<<<')) return undefined;
  const lines = text.split('\n');
  let first: number | undefined;
  let open: { start: number; theirs?: number } | undefined;
  let fenced = false;
  for (const [index, line] of lines.entries()) {
    if (/^<{7}( |$)/.test(line) && !fenced) open = { start: index };
    else if (!open) fenced = fenced !== /^[ \t]*(```|~~~)/.test(line);
    else if (/^(\|{7}( |$)|={7}$)/.test(line)) open.theirs ??= index;
    else if (/^>{7}( |$)/.test(line) && open.theirs !== undefined) {
      lines.fill('', open.theirs, index + 1)[open.start] = '';
      first ??= open.start;
      open = undefined;
    }
  }
  if (first === undefined) return undefined;
  const problem: Problem = {
    code: 'merge-conflict',
    at: { line: first + 1, column: 1 },
    message: 'The file holds an unfinished merge. Only the first side is read.',
    hint: 'Choose a side, and remove the <<<<<<<, ======= and >>>>>>> lines.',
  };
  return { text: lines.join('\n'), problem };
}

/**
 * Returns a file's text without a byte-order mark, with `\n` line ends and composed accents (NFC).
 */
export function decode(bytes: Uint8Array): DecodeResult {
  const decoded = decodeBytes(bytes);
  if (decoded.text.includes('\0')) {
    const hint = 'Save it as UTF-8 text, or list it under "ignore" in the config.';
    const message = 'The file is binary, not text.';
    return { problem: { code: 'unreadable-file', at: FILE_START, message, hint } };
  }
  const text = decoded.text.replace(/\r\n?/g, '\n').normalize('NFC');
  return stripMergeConflicts(text) ?? { ...decoded, text };
}
