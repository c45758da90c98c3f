import { Option, type Command } from 'commander';
import {
  addProjectCommand,
  createContentOption,
  createFormatOption,
  createIntegerParser,
  createModeOption,
  REPORT_FORMATS,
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

export interface QueryFlags extends LibraryFlags {
  format: ReportFormat;
}

function addLibraryCommand(program: Command, usage: string, description: string): Command {
  return addProjectCommand(program, usage, description)
    .addOption(createContentOption())
    .addOption(createModeOption())
    .addOption(
      new Option('--bundles <dir>', 'answer from compiled bundles, not from the sources').conflicts(
        ['content', 'mode'],
      ),
    );
}

function addQueryCommand(program: Command, usage: string, description: string): Command {
  return addLibraryCommand(program, usage, description).addOption(
    createFormatOption(REPORT_FORMATS),
  );
}

export function declareAgentCommands(program: Command): void {
  addLibraryCommand(program, 'serve', 'serve the spec to agents over MCP, and follow edits')
    .option('--port <port>', 'the port; 0 takes a free one', createIntegerParser(0, 65535), 3000)
    .option('--host <host>', 'the address (default: loopback); any other needs STARSPEC_TOKEN')
    .addOption(
      new Option('--stdio', 'talk to one client on stdin and stdout').conflicts(['port', 'host']),
    )
    .action(async (flags: ServeFlags) =>
      (await import('../commands/serve.js')).runServeCommand(flags),
    );

  addQueryCommand(
    program,
    'get <ref>',
    'print a document, an item, an aggregate or a guide',
  ).action(async (ref: string, flags: QueryFlags) =>
    (await import('../commands/get.js')).runGetCommand(ref, flags),
  );

  addQueryCommand(program, 'search <words...>', 'find documents and items')
    .option('--type <type>', 'a document type, an item such as requirement, or starspec')
    .option('--limit <count>', 'how many results (default: 10)', createIntegerParser(1))
    .action(async (words: string[], flags: QueryFlags) =>
      (await import('../commands/search.js')).runSearchCommand(words, flags),
    );

  addQueryCommand(program, 'context <ref>', 'print what implementing a document or an item needs')
    .option('--budget <tokens>', 'the most tokens to print (default: 4000)', createIntegerParser(1))
    .action(async (ref: string, flags: QueryFlags) =>
      (await import('../commands/context.js')).runContextCommand(ref, flags),
    );
}
