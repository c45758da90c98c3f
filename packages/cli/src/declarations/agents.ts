import { Option, type Command } from 'commander';
import {
  contentOption,
  formatOption,
  modeOption,
  projectCommand,
  REPORT_FORMATS,
  wholeNumber,
  type ProjectFlags,
  type ReportFormat,
} from '../options.js';

export interface LibraryFlags extends ProjectFlags {
  bundles?: string;
}

export interface ServeFlags extends LibraryFlags {
  port: number;
  host?: string;
  stdio?: boolean;
}

export interface AskFlags extends LibraryFlags {
  format: ReportFormat;
}

function libraryCommand(program: Command, usage: string, description: string): Command {
  return projectCommand(program, usage, description)
    .addOption(contentOption())
    .addOption(modeOption())
    .addOption(
      new Option('--bundles <dir>', 'answer from compiled bundles, not from the sources').conflicts(
        ['content', 'mode'],
      ),
    );
}

function askCommand(program: Command, usage: string, description: string): Command {
  return libraryCommand(program, usage, description).addOption(formatOption(REPORT_FORMATS));
}

export function declareAgentCommands(program: Command): void {
  libraryCommand(program, 'serve', 'serve the spec to agents over MCP, and follow edits')
    .option('--port <port>', 'the port; 0 takes a free one', wholeNumber(0, 65535), 3000)
    .option('--host <host>', 'the address (default: loopback); any other needs STARSPEC_TOKEN')
    .addOption(
      new Option('--stdio', 'talk to one client on stdin and stdout').conflicts(['port', 'host']),
    )
    .action(async (flags: ServeFlags) => (await import('../commands/serve.js')).serve(flags));

  askCommand(program, 'get <ref>', 'print a document, an item, an aggregate or a guide').action(
    async (ref: string, flags: AskFlags) => (await import('../commands/get.js')).get(ref, flags),
  );

  askCommand(program, 'search <words...>', 'find documents and items')
    .option('--type <type>', 'a document type, an item such as requirement, or starspec')
    .option('--limit <count>', 'how many results (default: 10)', wholeNumber(1))
    .action(async (words: string[], flags: AskFlags) =>
      (await import('../commands/search.js')).search(words, flags),
    );

  askCommand(program, 'context <ref>', 'print what implementing a document or an item needs')
    .option('--budget <tokens>', 'the most tokens to print (default: 4000)', wholeNumber(1))
    .action(async (ref: string, flags: AskFlags) =>
      (await import('../commands/context.js')).context(ref, flags),
    );
}
