import type { Problem } from '../core/diagnostic.js';
import { FILE_START, LineIndex } from '../core/position.js';

export interface Decoded {
  /** Undefined for what is no text. */
  text?: string;
  problem?: Problem;
}

const UTF8 = new TextDecoder('utf-8', { fatal: true });

/** The characters of Windows-1252 from 0x80. Node's own decoder reads them as Latin-1. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

const CONFLICT = /^<{7}(?: .*)?\n([^]*?)^(?:\|{7}(?: .*)?|={7})$[^]*?^>{7}(?: .*)?$/gm;

/** By the byte-order mark, else by the zero bytes that ASCII has in UTF-16. */
function utf16Of([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  return (a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d) ? 'utf-16be' : undefined;
}

function fromBytes(bytes: Uint8Array): Decoded & { text: string } {
  const utf16 = utf16Of(bytes);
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

function isInFence(text: string, offset: number): boolean {
  return (text.slice(0, offset).match(/^[ \t]*(?:```|~~~)/gm)?.length ?? 0) % 2 === 1;
}

/** Keeps our side of each conflict, on the lines where it stands. A fence may quote one. */
function withoutConflicts(text: string): Decoded | undefined {
  if (!text.includes('<<<<<<<') || !/^={7}$/m.test(text) || !/^>{7}/m.test(text)) return undefined;
  const start = text.search(CONFLICT);
  if (start === -1 || isInFence(text, start)) return undefined;
  const newlines = (part: string): number => part.split('\n').length - 1;
  return {
    text: text.replace(
      CONFLICT,
      (whole, ours: string) => `\n${ours}${'\n'.repeat(newlines(whole) - newlines(ours) - 1)}`,
    ),
    problem: {
      code: 'merge-conflict',
      at: new LineIndex(text).at(start),
      message: 'The file holds an unfinished merge. Only the first side is read.',
      hint: 'Choose a side, and remove the <<<<<<<, ======= and >>>>>>> lines.',
    },
  };
}

/** A file's text without a byte-order mark, with `\n` line ends and composed accents. */
export function decode(bytes: Uint8Array): Decoded {
  const decoded = fromBytes(bytes);
  if (decoded.text.includes('\0')) {
    const hint = 'Save it as UTF-8 text, or list it under "ignore" in the config.';
    const message = 'The file is binary, not text.';
    return { problem: { code: 'unreadable-file', at: FILE_START, message, hint } };
  }
  const text = decoded.text.replace(/\r\n?/g, '\n').normalize('NFC');
  return withoutConflicts(text) ?? { ...decoded, text };
}
