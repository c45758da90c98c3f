import { CODES } from './codes/catalogue.js';
import type { Severity } from './codes/code.js';
import { compareCodes, uniqueBy } from './order.js';
import { comparePositions, FILE_START, type Position } from './position.js';
import type { Scope } from './scope.js';
import { messageOf } from './usage-error.js';

export type { Severity };

export interface Related {
  file: string;
  line: number;
  column: number;
  message: string;
}

/** What a check says, before it is tied to a file. */
export interface Problem {
  code: string;
  at: Position;
  message: string;
  /** How to mend it. */
  hint?: string;
  /** Overrides the code's usual severity. A plugin's code is an error unless it says otherwise. */
  severity?: Severity;
  related?: Related[];
  /** A quick fix: replace the first `from` at or after the position with `to`. */
  fix?: { from: string; to: string };
  /** Who may see what the hint and `related` name. Others get the message alone. */
  hintScope?: Scope;
}

export type Report = (problem: Problem) => void;

/** The shape in `--format json` and `summary.json`. */
export interface Diagnostic {
  code: string;
  severity: Severity;
  file: string;
  line: number;
  column: number;
  message: string;
  hint?: string;
  related: Related[];
}

/** A diagnostic with the parts that only editors and audience views use. */
export type Finding = Diagnostic &
  Pick<Problem, 'fix' | 'hintScope'> & {
    /** Who may see the text that it is about, where its position does not tell. */
    scope?: Scope;
  };

export function locate(file: string, { at, code, severity, related, ...rest }: Problem): Finding {
  return {
    code,
    severity: severity ?? CODES[code]?.[0] ?? 'error',
    file: at.file ?? file,
    line: at.line,
    column: at.column,
    ...rest,
    related: related ?? [],
  };
}

export function relatedAt(file: string, at: Position, message: string): Related {
  return { file: at.file ?? file, line: at.line, column: at.column, message };
}

export function toDiagnostic(finding: Finding): Diagnostic {
  const { code, severity, file, line, column, message, hint, related } = finding;
  return { code, severity, file, line, column, message, ...(hint ? { hint } : {}), related };
}

/** An exception as a value, so that one file's fault never stops the others. */
export function crash(doing: string, error: unknown, at: Position = FILE_START): Problem {
  return {
    code: 'internal-error',
    at,
    message: `${doing} failed: ${messageOf(error).replace(/\.?$/, '.')}`,
    hint: 'If a plugin threw, mend it. Otherwise report this, with the file.',
  };
}

export type RuleLevels = Readonly<Record<string, Severity | 'off'>>;

/** Applies the config's `rules`, drops repeats, and sorts by place. */
export function settle(findings: readonly Finding[], rules: RuleLevels): Finding[] {
  const leveled = findings.flatMap((finding) => {
    const severity = rules[finding.code] ?? finding.severity;
    return severity === 'off' ? [] : [{ ...finding, severity }];
  });
  return uniqueBy(leveled, (f) => `${f.file}:${f.line}:${f.column}:${f.code}:${f.message}`).sort(
    (a, b) => compareCodes(a.file, b.file) || comparePositions(a, b),
  );
}

export interface Summary {
  version: 1;
  documents: number;
  errors: number;
  warnings: number;
  diagnostics: Diagnostic[];
}

export function summarise(documents: number, findings: readonly Finding[]): Summary {
  const errors = findings.filter((finding) => finding.severity === 'error').length;
  const diagnostics = findings.map(toDiagnostic);
  return { version: 1, documents, errors, warnings: findings.length - errors, diagnostics };
}
