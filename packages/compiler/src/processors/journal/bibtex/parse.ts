import type { Entry, ParseError } from '@retorquere/bibtex-parser';
import type { Problem, Report } from '../../../core/diagnostic.js';
import { LineIndex, type Position } from '../../../core/position.js';
import type { Work } from '../common/work.js';
import { convertEntryToWork } from './entry.js';
import { prepareBibtex } from './prepare.js';

/**
 * Entries are limited because the BibTeX parser's running time is quadratic in the number of
 * errors.
 */
export const MAX_ENTRIES = 10_000;

const CAUSES: [pattern: RegExp, cause: string, hint: string][] = [
  [/^Unclosed math/, 'a $ is never closed', 'Write \\$ for a dollar sign.'],
  [/^Unterminated brace/, 'a { is never closed', 'Close every field with }.'],
  [/^Unterminated quote/, 'a " is never closed', 'Close every field with ".'],
  [/equals sign missing/, 'a field has no =', 'Write each field as name = {value}.'],
  [/expected '\{' or '\('/, 'its type is not followed by {', 'Open it as @book{key,'],
  [
    /^Runaway key|expected "[})]", found "(?:@|"\.\.\.)/,
    'it is never closed',
    'Look for a missing } at the end of a field or of the entry.',
  ],
  [
    /^Token mismatch/,
    'a comma or a brace is missing',
    'Put a comma after the key and after each field, and braces around each value.',
  ],
];

class BibtexText {
  private readonly lines: LineIndex;

  /**
   * `start` is the position of the text's first line in its file. Later lines start at the same
   * column.
   */
  constructor(
    readonly text: string,
    private readonly start: Position,
  ) {
    this.lines = new LineIndex(text);
  }

  at(offset: number): Position {
    const { line, column } = this.lines.at(Math.max(0, offset));
    const { start } = this;
    return { ...start, line: start.line + line - 1, column: start.column + column - 1 };
  }

  /**
   * Returns a function that finds substrings in text order, so that duplicates each get their own
   * offset.
   */
  createFinder(): (piece: string) => number {
    let from = 0;
    return (piece) => {
      const next = this.text.indexOf(piece, from);
      const offset = next === -1 ? this.text.indexOf(piece) : next;
      from = offset + 1;
      return offset;
    };
  }
}

function createUndefinedStringProblem(name: string, source: BibtexText): Problem {
  const uses = source.text.matchAll(/(?<=[=#]\s{0,80})[^\s,{}"#=)]+/g);
  return {
    code: 'invalid-bibtex',
    at: source.at([...uses].find(([word]) => word === name)?.index ?? 0),
    message: `No @string is named "${name}".`,
    hint: `Write {${name}} if it is the text itself, or define it above with @string.`,
  };
}

function extractKey(input: string): string | undefined {
  return /^@(?!string|comment|preamble)\w+\s*[{(]?\s*([^\s,{}=]+)\s*[,\n]/i.exec(input)?.[1];
}

function createSyntaxProblem({ error, input = '' }: ParseError, at: Position): Problem {
  const [, cause, hint] = CAUSES.find(([pattern]) => pattern.test(error)) ?? [];
  const key = extractKey(input);
  return {
    code: 'invalid-bibtex',
    at,
    message: `The BibTeX entry${key ? ` "${key}"` : ''} does not parse: ${cause ?? 'its LaTeX cannot be read'}.`,
    hint: hint ?? 'Check the commands and braces in its fields.',
  };
}

/**
 * Not every `@` starts an entry: text between entries is a comment, and may contain an email
 * address.
 */
function startsEntry(text: string, offset: number): boolean {
  const startsLine = /(^|\n)[ \t]*$/.test(text.slice(Math.max(0, offset - 80), offset));
  return startsLine || /^@\w+\s*\{/.test(text.slice(offset, offset + 80));
}

/** Reports the parse errors, and returns a stub work for each entry that had one. */
function reportBrokenEntries(errors: ParseError[], source: BibtexText, report: Report): Work[] {
  const find = source.createFinder();
  return errors.flatMap((parseError): Work[] => {
    const name = /^Unresolved @string reference "(.*)"$/.exec(parseError.error)?.[1];
    if (name) report(createUndefinedStringProblem(name, source));
    if (!parseError.input) return [];
    const offset = find(parseError.input);
    if (!startsEntry(source.text, offset)) return [];
    const at = source.at(offset);
    report(createSyntaxProblem(parseError, at));
    const key = extractKey(parseError.input);
    return key ? [{ key, at, authors: [], broken: true }] : [];
  });
}

function convertValidEntries(entries: Entry[], source: BibtexText, report: Report): Work[] {
  const find = source.createFinder();
  const byKey = new Map(entries.map((entry) => [entry.key.toLowerCase(), entry]));
  // The parser also returns partly read invalid entries, which have no `input`.
  return entries.flatMap((entry) => {
    if (!entry.input) return [];
    const at = source.at(find(entry.input));
    // The parser follows `crossref` for most fields, but not for BibLaTeX's `date`.
    const parent = byKey.get(entry.fields.crossref?.toLowerCase() ?? '\n');
    if (parent?.fields.date && !entry.fields.year) entry.fields.date ??= parent.fields.date;
    if (entry.key) return [convertEntryToWork(entry, at)];
    const hint = `Give it one to cite it by, as in @${entry.type}{my-key,`;
    report({ code: 'invalid-bibtex', at, message: 'The BibTeX entry has no key.', hint });
    return [];
  });
}

/**
 * Parses the works in a `.bib` file or a code fence. An invalid entry is reported, and the others
 * still load.
 */
export async function parseBibtex(text: string, start: Position, report: Report): Promise<Work[]> {
  const source = new BibtexText(prepareBibtex(text), start);
  if (source.text.split('@', MAX_ENTRIES + 2).length > MAX_ENTRIES + 1) {
    const message = `The BibTeX is over the limit of ${MAX_ENTRIES} entries.`;
    const hint = 'Export only the collection that the article draws on.';
    report({ code: 'limit-exceeded', at: start, message, hint });
    return [];
  }
  const { parse } = await import('@retorquere/bibtex-parser');
  const { entries, errors } = parse(source.text, { sentenceCase: false, unsupported: 'ignore' });
  const works = [
    ...convertValidEntries(entries, source, report),
    ...reportBrokenEntries(errors, source, report),
  ];
  if (works.length === 0 && errors.length + entries.length === 0 && /^\s*[^\s%@]/.test(text)) {
    const hint = 'Export it as BibTeX or BibLaTeX, whose entries start like @book{key,';
    report({ code: 'invalid-bibtex', at: start, message: 'There is no BibTeX entry here.', hint });
  }
  return works;
}
