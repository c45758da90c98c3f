import { messageOf } from '@starspec/compiler/core/usage-error.js';

/**
 * Code, a report or the lock as text with `\n` line ends. Unlike a document it is never refused:
 * a stray byte in a test's output must not cost the whole report.
 */
export function textOf(bytes: Uint8Array): string {
  const start = Buffer.from(bytes.subarray(0, 2)).toString('hex');
  const encoding = start === 'fffe' ? 'utf-16le' : start === 'feff' ? 'utf-16be' : 'utf-8';
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes);
  } catch {
    const lossy = new TextDecoder().decode(bytes);
    // Any sound multi-byte character shows that the file is UTF-8 with a flaw.
    text = /[^\p{ASCII}\uFFFD]/u.test(lossy)
      ? lossy
      : new TextDecoder('windows-1252').decode(bytes);
  }
  return text.replace(/\r\n?/g, '\n').normalize('NFC');
}

/** `EACCES` and the like, since the system's own message holds an absolute path. */
export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : messageOf(error);
}
