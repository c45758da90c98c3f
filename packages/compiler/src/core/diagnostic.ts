import { CORE_CODES, type Codes, type Severity } from './codes.js';
import { compareCodes, uniqueBy } from './order.js';
import { comparePositions, FILE_START, type Position } from './position.js';
import type { Scope } from './scope.js';
import { getErrorMessage } from './usage-error.js';

export type { Severity };

export interface RelatedLocation {
  file: string;
  line: number;
  column: number;
  message: string;
}

/** A problem that a check reports, before it is tied to a file. */
export interface Problem {
  code: string;
  at: Position;
  message: string;
  /** How to fix the problem. */
  hint?: string;
  /** Overrides the code's usual severity. A plugin's code is an error unless it says otherwise. */
  severity?: Severity;
  related?: RelatedLocation[];
  /** A quick fix: replace the first `from` at or after the position with `to`. */
  fix?: { from: string; to: string };
  /** The audiences that may see the hint and `related`. Others get only the message. */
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
  related: RelatedLocation[];
}

/** A diagnostic with the parts that only editors and audience views use. */
export type Finding = Diagnostic &
  Pick<Problem, 'fix' | 'hintScope'> & {
    /** Who may see the text that it is about, where its position does not tell. */
    scope?: Scope;
  };

export function toFinding(
  file: string,
  // A plugin that is written in JavaScript may leave out the position.
  { at = FILE_START, code, severity, related, ...rest }: Problem,
  codes: Codes = CORE_CODES,
): Finding {
  return {
    code,
    severity: severity ?? codes[code]?.[0] ?? 'error',
    file: at.file ?? file,
    line: at.line,
    column: at.column,
    ...rest,
    related: related ?? [],
  };
}

export function createRelatedLocation(
  file: string,
  at: Position,
  message: string,
): RelatedLocation {
  return { file: at.file ?? file, line: at.line, column: at.column, message };
}

export function toDiagnostic(finding: Finding): Diagnostic {
  const { code, severity, file, line, column, message, hint, related } = finding;
  return { code, severity, file, line, column, message, ...(hint ? { hint } : {}), related };
}

/** Turns an exception into a problem, so that an error in one file never stops the others. */
export function toInternalError(
  activity: string,
  error: unknown,
  at: Position = FILE_START,
): Problem {
  return {
    code: 'internal-error',
    at,
    message: `${activity} failed: ${getErrorMessage(error).replace(/\.?$/, '.')}`,
    hint: 'If a plugin threw, fix it. Otherwise report this, with the file.',
  };
}

export type RuleLevels = Readonly<Record<string, Severity | 'off'>>;

/** Applies the config's `rules`, removes duplicates, and sorts by file and position. */
export function finaliseFindings(findings: readonly Finding[], rules: RuleLevels): Finding[] {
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
  /** How many files of a known format gave no document. */
  skipped: number;
  diagnostics: Diagnostic[];
}

export function summarise(documents: number, findings: readonly Finding[], skipped = 0): Summary {
  const errors = findings.filter((finding) => finding.severity === 'error').length;
  const diagnostics = findings.map(toDiagnostic);
  return {
    version: 1,
    documents,
    errors,
    warnings: findings.length - errors,
    skipped,
    diagnostics,
  };
}
