import type { Spec } from '@starspec/compiler/core/spec.js';
import { startServer, type RunningServer } from '@starspec/mcp/http.js';
import { LiveLibrary } from './live-library.js';

export interface SpecServerOptions {
  /** 3000 by default; 0 takes a free one. */
  port?: number | undefined;
  host?: string | undefined;
  /** Web pages that may call it, besides those in the config. Read on each request. */
  origins?: readonly string[];
  /** The watcher's, so that the status is never from before a save. */
  catchUp?: () => Promise<void> | undefined;
}

export interface SpecServer extends RunningServer {
  /** Answers from this spec from now on. Calls wait for the first. */
  update(spec: Spec): void;
  /** Has `get_system_status` report that the last edit could not be compiled. */
  fail(error: unknown): void;
}

/** The MCP server, for a command that compiles the spec itself. */
export async function startSpecServer(options: SpecServerOptions = {}): Promise<SpecServer> {
  const live = new LiveLibrary(options.catchUp);
  let allowed: Spec['config']['server'] = { allowedHosts: [], allowedOrigins: [] };
  const server = await startServer({
    library: (freshness) => live.current(freshness),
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
