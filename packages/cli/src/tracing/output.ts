import { painter, wantsColour, type Paint } from '../report/terminal.js';

export function printJson(value: object): void {
  process.stdout.write(`${JSON.stringify({ version: 1, ...value }, null, 2)}\n`);
}

export function printLines(linesOf: (paint: Paint) => string[]): void {
  const lines = linesOf(painter(wantsColour(process.stdout)));
  process.stdout.write(lines.map((line) => `${line}\n`).join(''));
}

/** The length of the longest text, so that a column lines up, short of a freak. */
export function columnWidth(texts: readonly string[]): number {
  return texts.reduce((width, { length }) => (length > 60 ? width : Math.max(width, length)), 0);
}
