import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { UsageError } from '@starspec/compiler/base';
import type { Config } from '@starspec/compiler/core';
import { startServer, type RunningServer } from '@starspec/mcp/server';
import { findAstro, getSiteFingerprint, startDevSite, type DevSite } from '@starspec/site';
import { LiveLibrary } from '../agents/live-library.js';
import { addSiteOptions, parsePort } from '../flags/options.js';
import type { ProjectFlags, SiteFlags } from '../flags/types.js';
import { printProgress } from '../report/terminal.js';

interface DevFlags extends SiteFlags {
  port: number;
  host?: string;
  mcpPort?: number;
  mcp: boolean;
}

/**
 * Makes paths independent of the working directory, because Astro changes it and the flags are read
 * again whenever the config is reloaded.
 */
function resolvePathFlags({ root = '.', config, content, out, mode }: ProjectFlags): ProjectFlags {
  const resolveFlag = (path: string | undefined): string | undefined =>
    path && !existsSync(resolve(root, path)) && existsSync(path) ? resolve(path) : path;
  return {
    root: resolve(root),
    config: resolveFlag(config),
    content: resolveFlag(content),
    out,
    mode,
  };
}

/**
 * Port 3000 often belongs to the team's own app, so a busy port is an error only if the user chose
 * it.
 */
async function startMcp(options: Parameters<typeof startServer>[0]): Promise<RunningServer> {
  try {
    return await startServer(options);
  } catch (error) {
    if (options.port !== undefined || !(error instanceof UsageError)) throw error;
    process.stderr.write(`${error.message} MCP takes a free port; --mcp-port chooses one.\n`);
    return startServer({ ...options, port: 0 });
  }
}

class DevSession {
  private readonly live: LiveLibrary;
  /** The site's origins, from which the MCP server accepts requests. */
  private origins: string[] = [];
  private allowed: Config['server'] = { allowedHosts: [], allowedOrigins: [] };
  private mcp: RunningServer | undefined;
  private site: DevSite | undefined;
  private fingerprint = '';

  constructor(private readonly flags: DevFlags) {
    this.live = new LiveLibrary({
      task: { command: 'dev', flags: { ...flags, ...resolvePathFlags(flags) }, serves: flags.mcp },
      onCompile: (config) => this.update(config),
    });
  }

  /** Runs until a signal asks it to stop. */
  async run(): Promise<void> {
    await this.live.start();
    const stopped = new Promise((stop) => process.once('SIGINT', stop).once('SIGTERM', stop));
    await Promise.race([stopped, this.live.crashed]);
  }

  async close(): Promise<void> {
    await this.live.close();
    await Promise.all([this.stopSite(), this.mcp?.close()]);
  }

  private async update(config: Config): Promise<void> {
    this.allowed = config.server;
    if (this.flags.mcp) {
      this.mcp ??= await startMcp({
        library: (freshness) => this.live.getLibrary(freshness),
        port: this.flags.mcpPort,
        token: process.env.STARSPEC_TOKEN,
        allowed: () => ({
          allowedHosts: this.allowed.allowedHosts,
          allowedOrigins: [...this.allowed.allowedOrigins, ...this.origins],
        }),
      });
    }
    if (this.site && this.fingerprint === getSiteFingerprint(config)) return;

    printProgress(
      this.site ? 'The config changed. Starting the site again…' : 'Starting the site…',
    );
    const port = this.site?.port ?? this.flags.port;
    await this.stopSite();
    const install = findAstro(config.root);
    const mcpOrigin = this.mcp && new URL(this.mcp.url).origin;
    this.site = await startDevSite(config, { ...this.flags, port, install, mcpOrigin });
    this.fingerprint = getSiteFingerprint(config);
    this.origins = this.site.origins;
    this.printUrls(config);
  }

  private async stopSite(): Promise<void> {
    const { site } = this;
    this.site = undefined;
    await site?.stop();
  }

  private printUrls({ base }: Config): void {
    const mcp = this.mcp ? `MCP   ${this.mcp.url}\n` : '';
    process.stdout.write(`Site  ${this.origins[0]}${base}/\n${mcp}`);
  }
}

async function runDevCommand(flags: DevFlags): Promise<void> {
  const session = new DevSession(flags);
  try {
    await session.run();
  } finally {
    await session.close();
  }
  // Vite may still hold a timer or a child process.
  process.exit(0);
}

export function declareCommand(command: Command): void {
  addSiteOptions(command)
    .option('--port <port>', "the site's port, or the next free one", parsePort, 4321)
    .option('--host <host>', "the site's address (default: loopback)")
    .option(
      '--mcp-port <port>',
      "the MCP server's port (default: 3000, else a free one)",
      parsePort,
    )
    .option('--no-mcp', 'serve the site alone')
    .action(runDevCommand);
}
