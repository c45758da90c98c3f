import { DrawError } from '../model/drawing.js';

export interface MermaidStatement {
  text: string;
  /** The line number, counted from 1. */
  line: number;
}

/** The engine's regular expressions take quadratic time in the length of a line. */
const MAX_LINE = 2000;

/**
 * Returns the non-empty lines, without front matter, comments, directives or accessibility titles
 * and descriptions.
 */
export function parseMermaidStatements(source: string): MermaidStatement[] {
  const blankOut = (text: string): string => text.replace(/[^\n]/g, '');
  const lines = source
    .replace(/^\s*---\n[^]*?\n\s*---/, blankOut)
    .replace(/%%\{[^%]*\}%%|\baccDescr *\{[^{}]*\}/g, blankOut)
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

export function createUnreadableError({ text, line }: MermaidStatement): DrawError {
  const shown = text.length > 60 ? `${text.slice(0, 60)}…` : text;
  return new DrawError(
    `the engine cannot read "${shown}"`,
    line,
    'unsupported',
    'Check its syntax, or say it another way.',
  );
}
