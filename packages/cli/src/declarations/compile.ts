import type { Command } from 'commander';
import { suggestCorrection, UsageError } from '@starspec/compiler/base';
import {
  addProjectCommand,
  createContentOption,
  createFormatOption,
  createModeOption,
  DIAGNOSTIC_FORMATS,
  type DiagnosticFormat,
  type ProjectFlags,
} from '../options.js';
import { tuneEngine } from '../tune-engine.js';

const GRAPH_FORMATS = ['json', 'dot', 'mermaid'] as const;

export type GraphFormat = (typeof GRAPH_FORMATS)[number];

export interface GraphFlags extends ProjectFlags {
  format: GraphFormat;
}

export interface ReportFlags extends ProjectFlags {
  format?: DiagnosticFormat;
  strict?: boolean;
  verbose?: boolean;
}

export interface CompileFlags extends ReportFlags {
  watch?: boolean;
}

function addSourceOptions(command: Command): Command {
  return command.addOption(createContentOption()).addOption(createModeOption());
}

function addReportOptions(command: Command): Command {
  return addSourceOptions(command)
    .option('--out <dir>', 'the folder for bundles (default: dist/bundles)')
    .addOption(createFormatOption(DIAGNOSTIC_FORMATS))
    .option('--strict', 'fail on warnings too')
    .option('--verbose', 'list the files that are skipped as no document');
}

/**
 * Commander passes any unknown word to the default command, so a mistyped command has to be caught
 * here.
 */
function rejectUnknownCommand(program: Command, command: Command): void {
  const [first = '-'] = program.args;
  if (command.name() !== 'compile' || first === 'compile' || first.startsWith('-')) return;
  const names = program.commands.map((known) => known.name());
  const { hint } = suggestCorrection(first, names, 'Run "starspec --help" for the list.');
  throw new UsageError(`There is no command "${first}".`, hint);
}

export function declareCompileCommands(program: Command): void {
  program.hook('preSubcommand', rejectUnknownCommand);
  addReportOptions(
    addProjectCommand(program, 'compile', 'write bundles, pages and the sidebar (the default)', {
      isDefault: true,
    }),
  )
    .option('--watch', 'compile again after every edit')
    .hook('preAction', tuneEngine)
    .action(async (flags: CompileFlags) =>
      (await import('../commands/compile.js')).runCompileCommand(flags),
    );

  addReportOptions(
    addProjectCommand(program, 'check', 'report what compile would, and write nothing'),
  )
    .hook('preAction', tuneEngine)
    .action(async (flags: ReportFlags) =>
      (await import('../commands/check.js')).runCheckCommand(flags),
    );

  addSourceOptions(addProjectCommand(program, 'graph', 'print every document and link'))
    .addOption(createFormatOption(GRAPH_FORMATS))
    .action(async (flags: GraphFlags) =>
      (await import('../commands/graph.js')).runGraphCommand(flags),
    );
}
