import type { Command } from 'commander';
import {
  contentOption,
  DIAGNOSTIC_FORMATS,
  formatOption,
  projectCommand,
  REPORT_FORMATS,
  wholeNumber,
  type DiagnosticFormat,
  type ProjectFlags,
  type ReportFormat,
} from '../options.js';

export interface ResultFlags extends ProjectFlags {
  report?: string[];
}

export interface TraceFlags extends ResultFlags {
  format: DiagnosticFormat;
  gate?: boolean;
  strict?: boolean;
  verbose?: boolean;
}

export interface AcceptFlags extends ResultFlags {
  format: ReportFormat;
  baseline?: boolean;
}

export interface ImpactFlags extends ProjectFlags {
  format: ReportFormat;
  depth?: number;
}

export interface DiffFlags extends ProjectFlags {
  format: ReportFormat | 'markdown';
  depth?: number;
  failOnBreaking?: boolean;
}

function specCommand(program: Command, usage: string, description: string): Command {
  return projectCommand(program, usage, description).addOption(contentOption());
}

function resultCommand(program: Command, usage: string, description: string): Command {
  return specCommand(program, usage, description).option(
    '--report <file>',
    'a JUnit XML report, a folder of them or a glob; repeatable',
    (file: string, earlier: string[] = []) => [...earlier, file],
  );
}

function walkCommand(program: Command, usage: string, description: string): Command {
  return specCommand(program, usage, description).option(
    '--depth <count>',
    'how many references away to look (default: all)',
    wholeNumber(1),
  );
}

export function declareTraceCommands(program: Command): void {
  resultCommand(program, 'trace [ref...]', 'show how far code and tests meet each requirement')
    .option('--gate', 'fail on failing, stale and overdue requirements')
    .option('--strict', 'fail on warnings too')
    .option('--verbose', 'list the code and tests of every requirement')
    .addOption(formatOption(DIAGNOSTIC_FORMATS))
    .action(async (refs: string[], flags: TraceFlags) =>
      (await import('../commands/trace.js')).trace(refs, flags),
    );

  resultCommand(program, 'accept [ref...]', 'record that code and tests match the wording')
    .option('--baseline', "record today's gaps too, so that the gate fails only on new ones")
    .addOption(formatOption(REPORT_FORMATS))
    .action(async (refs: string[], flags: AcceptFlags) =>
      (await import('../commands/accept.js')).accept(refs, flags),
    );

  walkCommand(program, 'impact <ref>', 'list the documents, code and tests that depend on a ref')
    .addOption(formatOption(REPORT_FORMATS))
    .action(async (ref: string, flags: ImpactFlags) =>
      (await import('../commands/impact.js')).impact(ref, flags),
    );

  walkCommand(
    program,
    'diff <from> [to]',
    'compare a git revision with another or the working tree',
  )
    .option('--fail-on-breaking', 'exit with 1 when a change breaks the API')
    .addOption(formatOption([...REPORT_FORMATS, 'markdown']))
    .action(async (from: string, to: string | undefined, flags: DiffFlags) =>
      (await import('../commands/diff.js')).diff(from, to, flags),
    );
}
