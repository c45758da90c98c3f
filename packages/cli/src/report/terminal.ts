import { styleText } from 'node:util';

export type Style = 'red' | 'yellow' | 'green' | 'cyan' | 'dim' | 'bold';
export type Paint = (style: Style, text: string) => string;

export function wantsColour(stream: { isTTY?: boolean }, env = process.env): boolean {
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR !== undefined) return !['0', 'false'].includes(env.FORCE_COLOR);
  return stream.isTTY === true && env.TERM !== 'dumb';
}

export function painter(colour: boolean): Paint {
  return (style, text) => (colour ? styleText(style, text, { validateStream: false }) : text);
}

/** A file's text must not move the cursor, set colours or turn the line around. */
export function printable(text: string): string {
  return text.replace(/\r?\n|\t/g, ' ').replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');
}

/** Says what is going on, to a person only. */
export function progress(message: string): void {
  if (!process.stderr.isTTY) return;
  process.stderr.write(`${painter(wantsColour(process.stderr))('dim', message)}\n`);
}

/** What `--verbose` adds. It goes to stderr, which keeps a machine format whole. */
export function printSkipped(paths: Iterable<string>): void {
  for (const path of paths) process.stderr.write(`skipped ${printable(path)}: not a document\n`);
}
