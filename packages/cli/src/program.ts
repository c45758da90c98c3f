import { Command } from 'commander';
import { readPackageVersion, suggestCorrection, UsageError } from '@starspec/compiler/base';
import { reserveStdout } from './report/stdout.js';
import { tuneEngine } from './tune-engine.js';

interface CommandEntry {
  usage: string;
  description: string;
  /** Imports the file that declares the command's own flags and its action. */
  load: () => Promise<{ declareCommand: (command: Command) => void }>;
}

const DEFAULT_COMMAND = 'compile';

/** Only the command that the arguments name is loaded, which keeps start-up short. */
const COMMANDS: readonly CommandEntry[] = [
  {
    usage: 'compile',
    description: 'write bundles, pages and the sidebar (the default)',
    load: () => tuneEngine().then(() => import('./commands/compile.js')),
  },
  {
    usage: 'check',
    description: 'report what compile would, and write nothing',
    load: () => tuneEngine().then(() => import('./commands/check.js')),
  },
  {
    usage: 'graph',
    description: 'print every document and link',
    load: () => import('./commands/graph.js'),
  },
  {
    usage: 'init',
    description: 'start a project: a small spec, the config and files for agents',
    load: () => import('./commands/init.js'),
  },
  {
    usage: 'new <type> <id>',
    description: 'start a document, such as: new feature export-data',
    load: () => import('./commands/new.js'),
  },
  {
    usage: 'rename <ref> <new-id>',
    description: 'change an id in the spec, the markers and the lock',
    load: () => import('./commands/rename.js'),
  },
  {
    usage: 'dev',
    description: 'serve the site and MCP, and follow edits',
    load: () => import('./commands/dev.js'),
  },
  {
    usage: 'build',
    description: 'compile, and build the site into dist/site',
    load: () => import('./commands/build.js'),
  },
  {
    usage: 'serve',
    description: 'serve the spec to agents over MCP, and follow edits',
    load: () => import('./commands/serve.js'),
  },
  {
    usage: 'get <ref>',
    description: 'print a document, an item, an aggregate or a guide',
    load: () => import('./commands/get.js'),
  },
  {
    usage: 'search <words...>',
    description: 'find documents and items',
    load: () => import('./commands/search.js'),
  },
  {
    usage: 'context <ref> [words...]',
    description: 'print what governs a ref, a path:line or a task in words',
    load: () => import('./commands/context.js'),
  },
  {
    usage: 'trace [ref...]',
    description: 'show how far code and tests meet each requirement',
    load: () => import('./commands/trace.js'),
  },
  {
    usage: 'accept [ref...]',
    description: 'record that code and tests match the wording',
    load: () => import('./commands/accept.js'),
  },
  {
    usage: 'impact <ref>',
    description: 'list the documents, code and tests that depend on a ref or a path',
    load: () => import('./commands/impact.js'),
  },
  {
    usage: 'affected [rev...]',
    description: 'list the requirements that a change touches, and the tests to run',
    load: () => import('./commands/affected.js'),
  },
  {
    usage: 'next [ref...]',
    description: 'list the open work, most urgent first',
    load: () => import('./commands/next.js'),
  },
  {
    usage: 'diff <from> [to]',
    description: 'compare a git revision with another or the working tree',
    load: () => import('./commands/diff.js'),
  },
  {
    usage: 'lsp',
    description: 'run the language server for an editor',
    load: () => import('./commands/lsp.js'),
  },
  {
    usage: 'schema',
    description: 'write the schemas of tags and front matter, for editors',
    load: () => import('./commands/schema.js'),
  },
];

/**
 * Commander passes any unknown word to the default command, so a mistyped command has to be caught
 * here.
 */
function rejectUnknownCommand(program: Command, command: Command): void {
  const [first = '-'] = program.args;
  if (command.name() !== DEFAULT_COMMAND || first === DEFAULT_COMMAND || first.startsWith('-'))
    return;
  const names = program.commands.map((known) => known.name());
  const { hint } = suggestCorrection(first, names, 'Run "starspec --help" for the list.');
  throw new UsageError(`There is no command "${first}".`, hint);
}

/** This runs before a command's action, and so before any config is loaded. */
function reserveStdoutForMachines(_program: Command, command: Command): void {
  const { format = 'text', stdio } = command.opts<{ format?: string; stdio?: boolean }>();
  if (format !== 'text' || stdio) reserveStdout();
}

export async function runProgram(args: string[]): Promise<void> {
  const program = new Command('starspec')
    .description('Compile a product spec into a checked graph, bundles for agents and a site.')
    .version(readPackageVersion())
    .exitOverride();

  const loaders = new Map<string, () => Promise<void>>();
  for (const { usage, description, load } of COMMANDS) {
    const command = program
      .command(usage, { isDefault: usage === DEFAULT_COMMAND })
      .description(description)
      .option('--root <dir>', 'the project folder (default: the working directory)')
      .option('--config <file>', 'the config file (default: starspec.config.js)');
    loaders.set(command.name(), async () => (await load()).declareCommand(command));
  }

  program
    .hook('preSubcommand', rejectUnknownCommand)
    .hook('preSubcommand', (_program, command) => loaders.get(command.name())?.())
    .hook('preAction', reserveStdoutForMachines);
  // Commander runs no hook for `help <command>`, so that command is loaded beforehand.
  const [first, topic = ''] = program.parseOptions(args).operands;
  if (first === 'help') await loaders.get(topic)?.();

  await program.parseAsync(args, { from: 'user' });
}
