import { getStdout } from '../report/stdout.js';
import { createPainter, wantsColour, type Paint } from '../report/terminal.js';

export function printJson(value: object): void {
  getStdout().write(`${JSON.stringify({ version: 1, ...value }, null, 2)}\n`);
}

export function printLines(getLines: (paint: Paint) => string[]): void {
  const lines = getLines(createPainter(wantsColour(getStdout())));
  getStdout().write(lines.map((line) => `${line}\n`).join(''));
}

/**
 * Returns the length of the longest text. Texts over 60 characters are ignored, so that one outlier
 * does not widen the column.
 */
export function measureColumnWidth(texts: readonly string[]): number {
  return texts.reduce((width, { length }) => (length > 60 ? width : Math.max(width, length)), 0);
}
