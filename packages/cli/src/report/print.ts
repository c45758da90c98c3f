import { fromRoot } from '@starspec/compiler/config/resolve.js';
import type { Summary } from '@starspec/compiler/core/diagnostic.js';
import type { Source } from '@starspec/compiler/core/source.js';
import type { Spec } from '@starspec/compiler/core/spec.js';
import { holds } from '@starspec/compiler/sources/containment.js';
import type { DiagnosticFormat } from '../options.js';
import { githubReport } from './github.js';
import { sarifLog } from './sarif.js';
import { painter, wantsColour } from './terminal.js';
import { textReport } from './text.js';

export interface PrintOptions {
  format?: DiagnosticFormat | undefined;
  /** Gives the lines that the text form shows. */
  source?: Source | undefined;
  /** Whether warnings fail. */
  strict?: boolean | undefined;
  /** The project folder, absolute. */
  root?: string | undefined;
  /** Standard output by default. */
  stream?: NodeJS.WriteStream;
}

/** GitHub places a finding by its path in the repository, which may hold the project in a folder. */
function folderInRepository(root: string | undefined): string {
  const workspace = process.env.GITHUB_WORKSPACE;
  return workspace && root && holds(workspace, root) ? fromRoot(workspace, root) : '.';
}

/** Prints the diagnostics in a format, and sets the exit status from them. */
export function printDiagnostics(summary: Summary, options: PrintOptions = {}): void {
  const { format = 'text', source, strict, root, stream = process.stdout } = options;
  const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
  const reports: Record<DiagnosticFormat, () => string> = {
    text: () => textReport(summary, source, painter(wantsColour(stream))),
    json: () => json(summary),
    sarif: () => json(sarifLog(summary.diagnostics, folderInRepository(root))),
    github: () => githubReport(summary.diagnostics, folderInRepository(root)),
  };
  stream.write(reports[format]());
  process.exitCode = summary.errors > 0 || (strict && summary.warnings > 0) ? 1 : 0;
}

/** Prints the outcome of a check or a compile as the command's flags ask. */
export function printReport(
  { spec, summary }: { spec: Spec; summary: Summary },
  { format, strict }: Pick<PrintOptions, 'format' | 'strict'>,
): void {
  printDiagnostics(summary, { format, strict, source: spec.source, root: spec.config.root });
}
