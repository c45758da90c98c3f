import type { Command } from 'commander';
import {
  addProjectCommand,
  createContentOption,
  createFormatOption,
  createIntegerParser,
  DIAGNOSTIC_FORMATS,
  REPORT_FORMATS,
  type DiagnosticFormat,
  type ProjectFlags,
  type ReportFormat,
} from '../options.js';

export interface TestReportFlags extends ProjectFlags {
  report?: string[];
}

export interface TraceFlags extends TestReportFlags {
  format: DiagnosticFormat;
  gate?: boolean;
  strict?: boolean;
  verbose?: boolean;
}

export interface AcceptFlags extends TestReportFlags {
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

function addSpecCommand(program: Command, usage: string, description: string): Command {
  return addProjectCommand(program, usage, description).addOption(createContentOption());
}

function addTestReportCommand(program: Command, usage: string, description: string): Command {
  return addSpecCommand(program, usage, description).option(
    '--report <file>',
    'a JUnit XML report, a folder of them or a glob; repeatable',
    (file: string, earlier: string[] = []) => [...earlier, file],
  );
}

function addDepthCommand(program: Command, usage: string, description: string): Command {
  return addSpecCommand(program, usage, description).option(
    '--depth <count>',
    'how many references away to look (default: all)',
    createIntegerParser(1),
  );
}

export function declareTraceCommands(program: Command): void {
  addTestReportCommand(
    program,
    'trace [ref...]',
    'show how far code and tests meet each requirement',
  )
    .option('--gate', 'fail on failing, stale and overdue requirements')
    .option('--strict', 'fail on warnings too')
    .option('--verbose', 'list the code and tests of every requirement')
    .addOption(createFormatOption(DIAGNOSTIC_FORMATS))
    .action(async (refs: string[], flags: TraceFlags) =>
      (await import('../commands/trace.js')).runTraceCommand(refs, flags),
    );

  addTestReportCommand(program, 'accept [ref...]', 'record that code and tests match the wording')
    .option('--baseline', "record today's gaps too, so that the gate fails only on new ones")
    .addOption(createFormatOption(REPORT_FORMATS))
    .action(async (refs: string[], flags: AcceptFlags) =>
      (await import('../commands/accept.js')).runAcceptCommand(refs, flags),
    );

  addDepthCommand(
    program,
    'impact <ref>',
    'list the documents, code and tests that depend on a ref',
  )
    .addOption(createFormatOption(REPORT_FORMATS))
    .action(async (ref: string, flags: ImpactFlags) =>
      (await import('../commands/impact.js')).runImpactCommand(ref, flags),
    );

  addDepthCommand(
    program,
    'diff <from> [to]',
    'compare a git revision with another or the working tree',
  )
    .option('--fail-on-breaking', 'exit with 1 when a change breaks the API')
    .addOption(createFormatOption([...REPORT_FORMATS, 'markdown']))
    .action(async (from: string, to: string | undefined, flags: DiffFlags) =>
      (await import('../commands/diff.js')).runDiffCommand(from, to, flags),
    );
}
