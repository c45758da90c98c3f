import { once } from 'node:events';
import { counted } from '@starspec/compiler/core/words.js';
import { checkExposure, startServer } from '@starspec/mcp/http.js';
import { countsOf } from '@starspec/mcp/status.js';
import { serveOverStdio } from '@starspec/mcp/stdio.js';
import { openFeed, type Feed } from '../agents/feed.js';
import type { ServeFlags } from '../declarations/agents.js';

/** It goes to stderr, which over stdio is the client's log. */
async function announce(feed: Feed, where: string): Promise<void> {
  const { documents, errors, warnings } = countsOf(await feed.library());
  const faults = [errors && counted(errors, 'error'), warnings && counted(warnings, 'warning')];
  const note = faults.filter(Boolean).join(', ');
  process.stderr.write(
    `Serving ${counted(documents, 'document')}${note && ` (${note})`} ${where}\n` +
      (documents === 0 ? 'Only the guides are here. Check --root, or run "starspec init".\n' : ''),
  );
}

export async function serve(flags: ServeFlags): Promise<void> {
  const { port, host } = flags;
  const token = process.env.STARSPEC_TOKEN;
  checkExposure({ host, token });
  // Whatever a config or a plugin logs would otherwise break the protocol's stream.
  if (flags.stdio) globalThis.console = new console.Console(process.stderr);
  const feed = await openFeed(flags);
  try {
    if (flags.stdio) {
      await announce(feed, 'on stdio');
      return await serveOverStdio(feed.library);
    }
    const allowed = (): ReturnType<Feed['config']>['server'] => feed.config().server;
    const server = await startServer({ library: feed.library, port, host, token, allowed });
    const stopped = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
    await announce(feed, `at ${server.url}`);
    await stopped;
    await server.close();
  } finally {
    await feed.close();
  }
}
