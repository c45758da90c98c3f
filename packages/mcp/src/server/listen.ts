import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getErrorMessage, UsageError } from '@starspec/compiler/base';

/**
 * This is longer than clients and load balancers keep an idle connection, so they never reuse one
 * that the server has closed.
 */
const KEEP_ALIVE_MS = 75_000;

async function bind(listener: RequestListener, host: string, port: number): Promise<Server> {
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, listener).listen(port, host);
  await once(server, 'listening');
  return server;
}

function isInUse(error: unknown): boolean {
  return (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
}

export function getServerPort(server: Server): number {
  return (server.address() as AddressInfo).port;
}

export async function closeAll(servers: readonly Server[]): Promise<void> {
  const closed = servers.map((server) => once(server.close(), 'close'));
  for (const server of servers) server.closeAllConnections();
  await Promise.all(closed);
}

/**
 * `localhost` has an IPv4 and an IPv6 address, and a client may try either, so both are bound where
 * they exist.
 */
async function bindLocalhost(
  listener: RequestListener,
  port: number,
): Promise<[Server, ...Server[]]> {
  const first = await bind(listener, '127.0.0.1', port);
  try {
    return [first, await bind(listener, '::1', getServerPort(first))];
  } catch (error) {
    if (!isInUse(error)) return [first];
    await closeAll([first]);
    if (port === 0) return bindLocalhost(listener, port);
    throw error;
  }
}

export async function listen(
  listener: RequestListener,
  host: string,
  port: number,
): Promise<[Server, ...Server[]]> {
  try {
    if (host === 'localhost') return await bindLocalhost(listener, port);
    return [await bind(listener, host.replace(/^\[|\]$/g, ''), port)];
  } catch (error) {
    throw isInUse(error)
      ? new UsageError(`Port ${port} is in use.`, 'Stop what is using it, or choose another port.')
      : new UsageError(
          `Cannot listen on ${host}, port ${port}: ${getErrorMessage(error)}`,
          'Choose an address of this machine, and a port from 1024.',
        );
  }
}
