import { getDisplayWidth } from '../report/excerpt.js';
import { getStdout } from '../report/stdout.js';
import { createPainter, sanitiseForTerminal, wantsColour, type Paint } from '../report/terminal.js';

export function printJson(value: object): void {
  getStdout().write(`${JSON.stringify({ version: 1, ...value }, null, 2)}\n`);
}

export function printLines(getLines: (paint: Paint) => string[]): void {
  const lines = getLines(createPainter(wantsColour(getStdout())));
  getStdout().write(lines.map((line) => `${line}\n`).join(''));
}

/**
 * Returns the width of the widest text. Texts over 60 cells are ignored, so that one outlier
 * does not widen the column.
 */
export function measureColumnWidth(texts: readonly string[]): number {
  return texts
    .map(getDisplayWidth)
    .reduce((most, width) => (width > 60 ? most : Math.max(most, width)), 0);
}

/** Pads by terminal cells, of which a Chinese or Japanese character takes two. */
export function padToWidth(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - getDisplayWidth(text)));
}

/** Sets each name beside its detail, with the details in one column. */
export function alignRows(rows: readonly (readonly [string, string])[], paint: Paint): string[] {
  const names = rows.map(([name]) => sanitiseForTerminal(name));
  const width = measureColumnWidth(names);
  return rows.map(
    ([, detail], index) =>
      `${padToWidth(names[index] ?? '', width)}  ${paint('dim', sanitiseForTerminal(detail))}`,
  );
}

export function formatNote(note: string, paint: Paint): string {
  return `${paint('yellow', 'note:')} ${sanitiseForTerminal(note)}`;
}

/** Puts a title above indented rows. Without rows there is no section. */
export function formatSection(title: string, rows: readonly string[], paint: Paint): string[] {
  return rows.length > 0
    ? [paint('bold', title), ...rows.map((row) => `  ${row}`.trimEnd()), '']
    : [];
}
