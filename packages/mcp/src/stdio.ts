import { serveStdio } from '@modelcontextprotocol/server/stdio';
import { createServer } from './server.js';
import type { CurrentLibrary } from './tools/tool.js';

/** Serves one client on this process's stdin and stdout, until the client closes its end. */
export async function serveOverStdio(library: CurrentLibrary): Promise<void> {
  const ended = new Promise((resolve) => process.stdin.once('end', resolve).once('close', resolve));
  const handle = serveStdio(() => createServer(library), {
    onerror: (error) => process.stderr.write(`error: ${error.message}\n`),
  });
  await ended;
  await handle.close();
}
