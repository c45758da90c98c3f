import type { Spec } from '@starspec/compiler/core';
import { startServer, type RunningServer } from '@starspec/mcp/server';
import { LiveLibrary } from './live-library.js';

export interface SpecServerOptions {
  /** The default is 3000. Port 0 picks a free port. */
  port?: number | undefined;
  host?: string | undefined;
  /**
   * Origins that may call the server besides those in the config. The array is read on each
   * request.
   */
  origins?: readonly string[];
  /** Waits for the watcher to process saved files, so that the status is never outdated. */
  catchUp?: () => Promise<void> | undefined;
}

export interface SpecServer extends RunningServer {
  /** Serves this spec from now on. Calls that arrive before the first spec wait for it. */
  update(spec: Spec): void;
  /** Makes `get_system_status` report that the last edit could not be compiled. */
  fail(error: unknown): void;
}

/** Starts the MCP server for a command that compiles the spec itself. */
export async function startSpecServer(options: SpecServerOptions = {}): Promise<SpecServer> {
  const live = new LiveLibrary(options.catchUp);
  let allowed: Spec['config']['server'] = { allowedHosts: [], allowedOrigins: [] };
  const server = await startServer({
    library: (freshness) => live.getLibrary(freshness),
    port: options.port,
    host: options.host,
    token: process.env.STARSPEC_TOKEN,
    allowed: () => ({
      allowedHosts: allowed.allowedHosts,
      allowedOrigins: [...allowed.allowedOrigins, ...(options.origins ?? [])],
    }),
  });
  return {
    ...server,
    update(spec) {
      allowed = spec.config.server;
      live.update(spec);
    },
    fail: (error) => live.fail(error),
  };
}
