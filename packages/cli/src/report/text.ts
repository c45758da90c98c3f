import type { Diagnostic, Summary } from '@starspec/compiler/core/diagnostic.js';
import type { Source } from '@starspec/compiler/core/source.js';
import { counted } from '@starspec/compiler/core/words.js';
import { decode } from '@starspec/compiler/readers/decode.js';
import { excerptOf } from './excerpt.js';
import { printable, type Paint } from './terminal.js';

type LineReader = (file: string, line: number) => string | undefined;

/** Diagnostics come sorted by file, so only the last file is kept. */
function lineReader(source: Source | undefined): LineReader {
  let last: { file: string; lines: string[] } | undefined;
  return (file, line) => {
    if (last?.file !== file) {
      last = { file, lines: [] };
      try {
        if (source) last.lines = decode(source.read(file)).text?.split('\n') ?? [];
      } catch {
        // The diagnostic itself says why the file cannot be read.
      }
    }
    return last.lines[line - 1];
  };
}

function block(diagnostic: Diagnostic, readLine: LineReader, paint: Paint): string {
  const { file, line, column, severity, code, message, hint, related } = diagnostic;
  const colour = severity === 'error' ? 'red' : 'yellow';
  const place = paint('bold', `${printable(file)}:${line}:${column}`);
  const lines = [
    `${place} ${paint(colour, severity)} ${paint('dim', `${code}:`)} ${printable(message)}`,
  ];
  // A clash is about a whole file, whose first line would only mislead.
  const sourceLine = code === 'output-clash' ? undefined : readLine(file, line);
  if (sourceLine?.trim()) {
    const { text, indent } = excerptOf(sourceLine, column);
    const gutter = (label: string): string =>
      paint('dim', `  ${label.padStart(`${line}`.length)} |`);
    lines.push(`${gutter(`${line}`)} ${text}`);
    lines.push(`${gutter('')} ${' '.repeat(indent)}${paint(colour, '^')}`);
  }
  if (hint) lines.push(`  ${paint('cyan', 'hint:')} ${printable(hint)}`);
  for (const other of related) {
    const where = `${other.file}:${other.line}:${other.column} ${other.message}`;
    lines.push(`  ${paint('cyan', 'see:')} ${printable(where)}`);
  }
  return `${lines.join('\n')}\n\n`;
}

export function tally({ documents, errors, warnings }: Summary): string {
  const counts = { document: documents, error: errors, warning: warnings };
  return Object.entries(counts)
    .map(([noun, count]) => counted(count, noun))
    .join(', ');
}

export function textReport(summary: Summary, source: Source | undefined, paint: Paint): string {
  const readLine = lineReader(source);
  const blocks = summary.diagnostics.map((diagnostic) => block(diagnostic, readLine, paint));
  const colour = summary.errors > 0 ? 'red' : summary.warnings > 0 ? 'yellow' : 'green';
  return `${blocks.join('')}${paint(colour, tally(summary))}\n`;
}
