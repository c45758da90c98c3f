import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { formatErrorText, UsageError } from '@starspec/compiler/base';
import type { Config } from '@starspec/compiler/core';
import type { Project } from '@starspec/compiler/project';
import { watchProject, type Watch } from '@starspec/compiler/watch';
import { findAstro, getSiteFingerprint, startDevSite, type DevSite } from '@starspec/site';
import { startSpecServer, type SpecServer, type SpecServerOptions } from '../agents/spec-server.js';
import { compileAndReport } from '../compiling/compile-and-report.js';
import { getTraceInputs } from '../compiling/trace-inputs.js';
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
async function startMcp(options: SpecServerOptions): Promise<SpecServer> {
  try {
    return await startSpecServer(options);
  } catch (error) {
    if (options.port !== undefined || !(error instanceof UsageError)) throw error;
    process.stderr.write(`${error.message} MCP takes a free port; --mcp-port chooses one.\n`);
    return startSpecServer({ ...options, port: 0 });
  }
}

class DevSession {
  /** The site's origins, from which the MCP server accepts requests. */
  private readonly origins: string[] = [];
  private watch: Watch | undefined;
  private mcp: SpecServer | undefined;
  private site: DevSite | undefined;
  private fingerprint = '';

  constructor(private readonly flags: DevFlags) {}

  async start(): Promise<void> {
    const onError = (error: unknown): void => {
      process.stderr.write(formatErrorText(error));
      this.mcp?.fail(error);
    };
    const options = { ...resolvePathFlags(this.flags), inputs: getTraceInputs, onError };
    this.watch = await watchProject(options, (project) => this.update(project));
  }

  async close(): Promise<void> {
    await this.watch?.close();
    await Promise.all([this.stopSite(), this.mcp?.close()]);
  }

  private async update(project: Project): Promise<void> {
    const { config } = project;
    const install = findAstro(config.root);
    const { spec } = await compileAndReport(project, this.flags);
    const server = {
      port: this.flags.mcpPort,
      origins: this.origins,
      catchUp: () => this.watch?.catchUp(),
    };
    if (this.flags.mcp) this.mcp ??= await startMcp(server);
    this.mcp?.update(spec);
    if (this.site && this.fingerprint === getSiteFingerprint(config)) return;

    printProgress(
      this.site ? 'The config changed. Starting the site again…' : 'Starting the site…',
    );
    const port = this.site?.port ?? this.flags.port;
    await this.stopSite();
    const mcpOrigin = this.mcp && new URL(this.mcp.url).origin;
    this.site = await startDevSite(config, { ...this.flags, port, install, mcpOrigin });
    this.fingerprint = getSiteFingerprint(config);
    this.origins.splice(0, Infinity, ...this.site.origins);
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
    await session.start();
    await new Promise((stop) => process.once('SIGINT', stop).once('SIGTERM', stop));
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
