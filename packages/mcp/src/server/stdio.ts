import { PassThrough } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import type { JSONRPCMessage } from '@modelcontextprotocol/server';
import { serveStdio, StdioServerTransport } from '@modelcontextprotocol/server/stdio';
import type { LibraryGetter } from '../tools/tool.js';
import { createServer } from './server.js';

/** A cancelled request is never answered, so the wait for outstanding responses needs a limit. */
const DRAIN_TIMEOUT_MS = 30_000;

/**
 * A script that pipes its calls in closes stdin before they are answered. This transport stays open
 * after that, and tracks the unanswered calls.
 */
class DrainingTransport extends StdioServerTransport {
  readonly unanswered = new Set<unknown>();

  constructor() {
    super(process.stdin.pipe(new PassThrough(), { end: false }), process.stdout);
  }

  override start(): Promise<void> {
    const deliver = this.onmessage;
    this.onmessage = (message) => {
      const isCall = 'method' in message && message.method !== 'subscriptions/listen';
      if (isCall && 'id' in message) this.unanswered.add(message.id);
      deliver?.(message);
    };
    return super.start();
  }

  override async send(message: JSONRPCMessage): Promise<void> {
    try {
      await super.send(message);
    } finally {
      if (!('method' in message)) this.unanswered.delete(message.id);
    }
  }
}

/** Serves one client on this process's stdin and stdout, until the client closes its end. */
export async function serveOverStdio(library: LibraryGetter): Promise<void> {
  const ended = new Promise((resolve) => process.stdin.once('end', resolve).once('close', resolve));
  const transport = new DrainingTransport();
  const handle = serveStdio(() => createServer(library), {
    transport,
    onerror: (error) => process.stderr.write(`error: ${error.message}\n`),
  });
  await ended;
  const deadline = performance.now() + DRAIN_TIMEOUT_MS;
  do await sleep(10);
  while (transport.unanswered.size > 0 && performance.now() < deadline);
  await handle.close();
}
