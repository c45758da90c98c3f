import type { Command } from 'commander';
import {
  addProjectCommand,
  createContentOption,
  createModeOption,
  type ProjectFlags,
} from '../options.js';

export interface InitFlags extends ProjectFlags {
  title?: string;
  instructions?: boolean;
}

export interface NewFlags extends ProjectFlags {
  title?: string;
  for?: string[];
  artifact?: boolean;
}

export function declareScaffoldCommands(program: Command): void {
  addProjectCommand(program, 'init', 'start a project: a small spec, the config and an MCP entry')
    .addOption(createModeOption())
    .option('--title <title>', "the product's name (default: the folder's)")
    .option('--instructions', 'copy the guides too, for agents that cannot reach MCP')
    .action(async (flags: InitFlags) =>
      (await import('../commands/init.js')).runInitCommand(flags),
    );

  addProjectCommand(
    program,
    'new <type> <id>',
    'start a document, such as: new feature export-data',
  )
    .addOption(createContentOption())
    .option('--title <title>', 'its title (default: the id as words)')
    .option('--for <refs...>', 'the documents that it builds on, as type/id')
    .option('--artifact', 'write a story as Markdown, or a feature as Gherkin')
    .action(async (type: string, id: string, flags: NewFlags) =>
      (await import('../commands/new.js')).runNewCommand(type, id, flags),
    );
}
