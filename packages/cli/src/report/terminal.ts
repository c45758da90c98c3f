import { styleText } from 'node:util';

export type TerminalStyle = 'red' | 'yellow' | 'green' | 'cyan' | 'dim' | 'bold';
export type Paint = (style: TerminalStyle, text: string) => string;

export function wantsColour(stream: { isTTY?: boolean }, env = process.env): boolean {
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR !== undefined) return !['0', 'false'].includes(env.FORCE_COLOR);
  return stream.isTTY === true && env.TERM !== 'dumb';
}

export function createPainter(colour: boolean): Paint {
  return (style, text) => (colour ? styleText(style, text, { validateStream: false }) : text);
}

/**
 * Replaces control characters, so that text from a file cannot move the cursor, set colours or
 * reverse the text direction.
 */
export function sanitiseForTerminal(text: string): string {
  return text.replace(/\r?\n|\t/g, ' ').replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');
}

/** Prints a progress message, but only when stderr is a terminal. */
export function printProgress(message: string): void {
  if (!process.stderr.isTTY) return;
  process.stderr.write(`${createPainter(wantsColour(process.stderr))('dim', message)}\n`);
}

/**
 * Lists the skipped files for `--verbose`. They go to stderr so that machine-readable output stays
 * valid.
 */
export function printSkipped(paths: Iterable<string>): void {
  for (const path of paths)
    process.stderr.write(`skipped ${sanitiseForTerminal(path)}: not a document\n`);
}
