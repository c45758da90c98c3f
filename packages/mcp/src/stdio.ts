import { PassThrough } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import type { JSONRPCMessage } from '@modelcontextprotocol/server';
import { serveStdio, StdioServerTransport } from '@modelcontextprotocol/server/stdio';
import { createServer } from './server.js';
import type { CurrentLibrary } from './tools/tool.js';

/** A request that was cancelled is never answered, so the wait for answers has an end. */
const LAST_ANSWERS_MS = 30_000;

/** A script that pipes its calls in closes stdin before they are answered. This one goes on. */
class PatientTransport extends StdioServerTransport {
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
export async function serveOverStdio(library: CurrentLibrary): Promise<void> {
  const ended = new Promise((resolve) => process.stdin.once('end', resolve).once('close', resolve));
  const transport = new PatientTransport();
  const handle = serveStdio(() => createServer(library), {
    transport,
    onerror: (error) => process.stderr.write(`error: ${error.message}\n`),
  });
  await ended;
  const deadline = performance.now() + LAST_ANSWERS_MS;
  do await sleep(10);
  while (transport.unanswered.size > 0 && performance.now() < deadline);
  await handle.close();
}
