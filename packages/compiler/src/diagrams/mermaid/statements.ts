import { DrawError } from '../engines/drawing.js';

export interface Statement {
  text: string;
  /** From 1. */
  line: number;
}

/** The engine's patterns are quadratic in a line's length. */
const MAX_LINE = 2000;

/** The lines that say something: no front matter, comments, directives or accessible titles. */
export function statementsOf(source: string): Statement[] {
  const blank = (text: string): string => text.replace(/[^\n]/g, '');
  const lines = source
    .replace(/^\s*---\n[^]*?\n\s*---/, blank)
    .replace(/%%\{[^%]*\}%%|\baccDescr *\{[^{}]*\}/g, blank)
    .split('\n')
    .map((text, index) => ({ text: text.trim(), line: index + 1 }))
    .filter(({ text }) => text && !/^(%%|accTitle\b|accDescr\b)/.test(text));
  const long = lines.find(({ text }) => text.length > MAX_LINE);
  if (!long) return lines;
  throw new DrawError(
    `a line is over ${MAX_LINE} characters`,
    long.line,
    'unsupported',
    'Break it into several.',
  );
}

export function unread({ text, line }: Statement): DrawError {
  const shown = text.length > 60 ? `${text.slice(0, 60)}…` : text;
  return new DrawError(
    `the engine cannot read "${shown}"`,
    line,
    'unsupported',
    'Check its syntax, or say it another way.',
  );
}
