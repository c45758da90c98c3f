import { once } from 'node:events';
import { Option, type Command } from 'commander';
import { formatCount } from '@starspec/compiler/base';
import { getStatusCounts } from '@starspec/mcp';
import { checkExposure, serveOverStdio, startServer } from '@starspec/mcp/server';
import { openLibraryProvider, type LibraryProvider } from '../agents/library-provider.js';
import { addLibraryOptions, parsePort } from '../flags/options.js';
import type { LibraryFlags } from '../flags/types.js';
import { startOnStdout } from '../report/stdout.js';

interface ServeFlags extends LibraryFlags {
  port: number;
  host?: string;
  stdio?: boolean;
}

/** The message goes to stderr, which a stdio client shows as the server's log. */
async function printServingMessage(provider: LibraryProvider, where: string): Promise<void> {
  const { documents, errors, warnings } = getStatusCounts(await provider.library());
  const problemCounts = [
    errors && formatCount(errors, 'error'),
    warnings && formatCount(warnings, 'warning'),
  ];
  const note = problemCounts.filter(Boolean).join(', ');
  process.stderr.write(
    `Serving ${formatCount(documents, 'document')}${note && ` (${note})`} ${where}\n` +
      (documents === 0 ? 'Only the guides are here. Check --root, or run "starspec init".\n' : ''),
  );
}

async function runServeCommand(flags: ServeFlags): Promise<void> {
  const { port, host } = flags;
  const token = process.env.STARSPEC_TOKEN;
  checkExposure({ host, token });
  const provider = await openLibraryProvider(flags, flags.stdio ? process.stderr : process.stdout);
  try {
    if (flags.stdio) {
      await printServingMessage(provider, 'on stdio');
      return await Promise.race([
        startOnStdout(() => serveOverStdio(provider.library)),
        provider.crashed,
      ]);
    }
    const allowed = (): ReturnType<LibraryProvider['config']>['server'] => provider.config().server;
    const server = await startServer({ library: provider.library, port, host, token, allowed });
    const stopped = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
    await printServingMessage(provider, `at ${server.url}`);
    await Promise.race([stopped, provider.crashed]).finally(() => server.close());
  } finally {
    await provider.close();
  }
}

export function declareCommand(command: Command): void {
  addLibraryOptions(command)
    .option('--port <port>', 'the port; 0 takes a free one', parsePort, 3000)
    .option('--host <host>', 'the address (default: loopback); any other needs STARSPEC_TOKEN')
    .addOption(
      new Option('--stdio', 'talk to one client on stdin and stdout').conflicts(['port', 'host']),
    )
    .action(runServeCommand);
}
