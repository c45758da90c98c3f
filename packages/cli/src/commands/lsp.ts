import type { Command } from 'commander';
import { loadLanguageServer } from '@starspec/lsp';
import type { ProjectFlags } from '../flags/types.js';
import { RENAME_HOOKS } from '../renaming/hooks.js';
import { startOnStdout } from '../report/stdout.js';

async function runLspCommand(flags: ProjectFlags): Promise<void> {
  const { serveEditor } = await loadLanguageServer();
  startOnStdout(() => serveEditor({ ...flags, ...RENAME_HOOKS }));
}

export function declareCommand(command: Command): void {
  command
    .option('--stdio', 'talk over standard input and output (the default)')
    // VS Code's client adds --clientProcessId, which the protocol library reads by itself.
    .allowUnknownOption()
    .allowExcessArguments()
    .action(runLspCommand);
}
