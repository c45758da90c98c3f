import { isIPv6 } from 'node:net';
import { createMcpHandler } from '@modelcontextprotocol/server';
import { UsageError } from '@starspec/compiler/base';
import type { LibraryGetter } from '../tools/tool.js';
import { isLoopback, type AccessOptions } from './access.js';
import { closeAll, getServerPort, listen } from './listen.js';
import { createRouter } from './routes.js';
import { createServer } from './server.js';

export interface ServerOptions extends AccessOptions {
  library: LibraryGetter;
  /** Defaults to 3000. Pass 0 to take any free port. */
  port?: number | undefined;
}

export interface RunningServer {
  /** The MCP endpoint. */
  url: string;
  port: number;
  close(): Promise<void>;
}

export function checkExposure({ host, token }: AccessOptions): void {
  if (!host || isLoopback(host) || token) return;
  throw new UsageError(
    `Listening on ${host} would open the spec to the network, so it needs a token.`,
    'Set STARSPEC_TOKEN to a long random secret. Clients send it as a bearer token.',
  );
}

/** Serves `/mcp`, `/mcp/health` and `/api/call`. The server keeps no state between requests. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { library } = options;
  const host = options.host || 'localhost';
  checkExposure(options);
  const handler = createMcpHandler(() => createServer(library));
  const servers = await listen(createRouter(handler, library, options), host, options.port ?? 3000);
  const port = getServerPort(servers[0]);
  return {
    url: `http://${isIPv6(host) ? `[${host}]` : host}:${port}/mcp`,
    port,
    async close() {
      await handler.close();
      await closeAll(servers);
    },
  };
}
