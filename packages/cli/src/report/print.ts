import {
  containsPath,
  findRepositoryRoot,
  includeOutsideFiles,
  toRootRelative,
} from '@starspec/compiler/config';
import type { Codes, Source, Spec, Summary } from '@starspec/compiler/core';
import type { DiagnosticFormat } from '../flags/types.js';
import { formatGithubReport } from './github.js';
import { buildSarifLog } from './sarif.js';
import { getStdout } from './stdout.js';
import { createPainter, wantsColour } from './terminal.js';
import { formatTextReport } from './text.js';

export interface PrintOptions {
  format?: DiagnosticFormat | undefined;
  /** Supplies the source lines that the text format quotes and SARIF hashes. */
  source?: Source | undefined;
  /** Describes the codes in SARIF. The built-in ones by default. */
  codes?: Codes;
  /** Whether warnings fail the command. */
  strict?: boolean | undefined;
  /** The project folder, absolute. */
  root?: string | undefined;
  /** Standard output by default. */
  stream?: NodeJS.WriteStream;
}

/**
 * GitHub locates a finding by its path in the repository, and the project may be in a subfolder.
 */
function getFolderInRepository(root: string | undefined): string {
  if (!root) return '.';
  const workspace = process.env.GITHUB_WORKSPACE;
  const top = workspace && containsPath(workspace, root) ? workspace : findRepositoryRoot(root);
  return toRootRelative(top ?? root, root);
}

/** Prints the diagnostics in a format, and sets the exit status from them. */
export function printDiagnostics(summary: Summary, options: PrintOptions = {}): void {
  const { format = 'text', codes, strict, root, stream = getStdout() } = options;
  const source =
    options.source && root ? includeOutsideFiles(options.source, root) : options.source;
  const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
  const reports: Record<DiagnosticFormat, () => string> = {
    text: () => formatTextReport(summary, source, createPainter(wantsColour(stream))),
    json: () => json(summary),
    sarif: () =>
      json(
        buildSarifLog(summary.diagnostics, { folder: getFolderInRepository(root), source, codes }),
      ),
    github: () => formatGithubReport(summary.diagnostics, getFolderInRepository(root)),
  };
  stream.write(reports[format]());
  process.exitCode = summary.errors > 0 || (strict && summary.warnings > 0) ? 1 : 0;
}

/** Prints the outcome of a check or a compile as the command's flags ask. */
export function printReport(
  { spec, summary }: { spec: Spec; summary: Summary },
  { format, strict }: Pick<PrintOptions, 'format' | 'strict'>,
): void {
  const { source, config, registry } = spec;
  printDiagnostics(summary, { format, strict, source, root: config.root, codes: registry.codes });
}
