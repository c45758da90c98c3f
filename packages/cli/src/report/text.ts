import { formatCount } from '@starspec/compiler/base';
import { decode } from '@starspec/compiler/config';
import type { Diagnostic, Source, Summary } from '@starspec/compiler/core';
import { getLineExcerpt } from './excerpt.js';
import { sanitiseForTerminal, type Paint } from './terminal.js';

type LineReader = (file: string, line: number) => string | undefined;

/** Diagnostics are sorted by file, so only the last file's lines are cached. */
function createLineReader(source: Source | undefined): LineReader {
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

function formatDiagnostic(diagnostic: Diagnostic, readLine: LineReader, paint: Paint): string {
  const { file, line, column, severity, code, message, hint, related } = diagnostic;
  const colour = severity === 'error' ? 'red' : 'yellow';
  const place = paint('bold', `${sanitiseForTerminal(file)}:${line}:${column}`);
  const lines = [
    `${place} ${paint(colour, severity)} ${paint('dim', `${code}:`)} ${sanitiseForTerminal(message)}`,
  ];
  // An output clash concerns the whole file, so quoting its first line would mislead.
  const sourceLine = code === 'output-clash' ? undefined : readLine(file, line);
  if (sourceLine?.trim()) {
    const { text, indent } = getLineExcerpt(sourceLine, column);
    const formatGutter = (label: string): string =>
      paint('dim', `  ${label.padStart(`${line}`.length)} |`);
    lines.push(`${formatGutter(`${line}`)} ${text}`);
    lines.push(`${formatGutter('')} ${' '.repeat(indent)}${paint(colour, '^')}`);
  }
  if (hint) lines.push(`  ${paint('cyan', 'hint:')} ${sanitiseForTerminal(hint)}`);
  for (const other of related) {
    const where = `${other.file}:${other.line}:${other.column} ${other.message}`;
    lines.push(`  ${paint('cyan', 'see:')} ${sanitiseForTerminal(where)}`);
  }
  return `${lines.join('\n')}\n\n`;
}

function formatSummaryCounts({ documents, errors, warnings, skipped }: Summary): string {
  const counts = { document: documents, error: errors, warning: warnings };
  const text = Object.entries(counts)
    .map(([noun, count]) => formatCount(count, noun))
    .join(', ');
  if (skipped === 0) return text;
  return `${text}, ${formatCount(skipped, 'file')} skipped ("starspec check --verbose" lists them)`;
}

export function formatTextReport(
  summary: Summary,
  source: Source | undefined,
  paint: Paint,
): string {
  const readLine = createLineReader(source);
  const blocks = summary.diagnostics.map((diagnostic) =>
    formatDiagnostic(diagnostic, readLine, paint),
  );
  const colour = summary.errors > 0 ? 'red' : summary.warnings > 0 ? 'yellow' : 'green';
  return `${blocks.join('')}${paint(colour, formatSummaryCounts(summary))}\n`;
}
