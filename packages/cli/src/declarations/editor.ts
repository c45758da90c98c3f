import type { Command } from 'commander';
import { addProjectCommand, type ProjectFlags } from '../options.js';

export interface SchemaFlags extends ProjectFlags {
  dir: string;
}

export function declareEditorCommands(program: Command): void {
  addProjectCommand(program, 'lsp', 'run the language server for an editor')
    .option('--stdio', 'talk over standard input and output (the default)')
    // VS Code's client adds --clientProcessId, which the protocol library reads by itself.
    .allowUnknownOption()
    .allowExcessArguments()
    .action(async (flags: ProjectFlags) =>
      (await import('../commands/lsp.js')).runLspCommand(flags),
    );

  addProjectCommand(program, 'schema', 'write the schemas of tags and front matter, for editors')
    .option('--dir <dir>', 'where to write them', '.starspec/schema')
    .action(async (flags: SchemaFlags) =>
      (await import('../commands/schema.js')).runSchemaCommand(flags),
    );
}
