import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getErrorMessage } from '@starspec/compiler/base';

/**
 * Decodes code, a report or the lock to text with `\n` line endings. Unlike a document, such a file
 * is never rejected, because a stray byte in a test's output must not invalidate the whole report.
 */
export function decodeLeniently(bytes: Uint8Array): string {
  const start = Buffer.from(bytes.subarray(0, 2)).toString('hex');
  const encoding = start === 'fffe' ? 'utf-16le' : start === 'feff' ? 'utf-16be' : 'utf-8';
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes);
  } catch {
    const lossy = new TextDecoder().decode(bytes);
    // Any valid multi-byte character shows that the file is UTF-8 with some bad bytes.
    text = /[^\p{ASCII}\uFFFD]/u.test(lossy)
      ? lossy
      : new TextDecoder('windows-1252').decode(bytes);
  }
  return text.replace(/\r\n?/g, '\n').normalize('NFC');
}

/** Returns an empty text for a source file that cannot be read, which the scan reports. */
export function readCodeFile(root: string, file: string): string {
  try {
    return decodeLeniently(readFileSync(join(root, file)));
  } catch {
    return '';
  }
}

/** Returns an empty text for a file that is missing or cannot be opened. */
export function readOptionalFile(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

/** Returns a code such as `EACCES`, because the system's own message contains an absolute path. */
export function getSystemErrorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : getErrorMessage(error);
}
