import type { Command } from 'commander';
import { didYouMean } from '@starspec/compiler/core/suggest.js';
import { UsageError } from '@starspec/compiler/core/usage-error.js';
import {
  contentOption,
  DIAGNOSTIC_FORMATS,
  formatOption,
  modeOption,
  projectCommand,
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

function withSources(command: Command): Command {
  return command.addOption(contentOption()).addOption(modeOption());
}

function withReport(command: Command): Command {
  return withSources(command)
    .option('--out <dir>', 'the folder for bundles (default: dist/bundles)')
    .addOption(formatOption(DIAGNOSTIC_FORMATS))
    .option('--strict', 'fail on warnings too')
    .option('--verbose', 'list the files that are skipped as no document');
}

/** Commander hands any word that it does not know to the default command. */
function refuseStrayCommand(program: Command, command: Command): void {
  const [first = '-'] = program.args;
  if (command.name() !== 'compile' || first === 'compile' || first.startsWith('-')) return;
  const names = program.commands.map((known) => known.name());
  const { hint } = didYouMean(first, names, 'Run "starspec --help" for the list.');
  throw new UsageError(`There is no command "${first}".`, hint);
}

export function declareCompileCommands(program: Command): void {
  program.hook('preSubcommand', refuseStrayCommand);
  withReport(
    projectCommand(program, 'compile', 'write bundles, pages and the sidebar (the default)', {
      isDefault: true,
    }),
  )
    .option('--watch', 'compile again after every edit')
    .hook('preAction', tuneEngine)
    .action(async (flags: CompileFlags) =>
      (await import('../commands/compile.js')).compileCommand(flags),
    );

  withReport(projectCommand(program, 'check', 'report what compile would, and write nothing'))
    .hook('preAction', tuneEngine)
    .action(async (flags: ReportFlags) =>
      (await import('../commands/check.js')).checkCommand(flags),
    );

  withSources(projectCommand(program, 'graph', 'print every document and link'))
    .addOption(formatOption(GRAPH_FORMATS))
    .action(async (flags: GraphFlags) =>
      (await import('../commands/graph.js')).graphCommand(flags),
    );
}
