import type { Command } from 'commander';
import {
  addProjectCommand,
  createContentOption,
  createIntegerParser,
  createModeOption,
  type ProjectFlags,
} from '../options.js';

export interface SiteFlags extends ProjectFlags {
  verbose?: boolean;
}

export interface BuildFlags extends SiteFlags {
  strict?: boolean;
}

export interface DevFlags extends SiteFlags {
  port: number;
  host?: string;
  mcpPort?: number;
  mcp: boolean;
}

function addSiteCommand(program: Command, name: string, description: string): Command {
  return addProjectCommand(program, name, description)
    .addOption(createContentOption())
    .option('--out <dir>', 'the folder for bundles (default: dist/bundles)')
    .addOption(createModeOption())
    .option('--verbose', "show Astro's own log, and list the skipped files");
}

export function declareSiteCommands(program: Command): void {
  const port = createIntegerParser(0, 65535);
  addSiteCommand(program, 'dev', 'serve the site and MCP, and follow edits')
    .option('--port <port>', "the site's port, or the next free one", port, 4321)
    .option('--host <host>', "the site's address (default: loopback)")
    .option('--mcp-port <port>', "the MCP server's port (default: 3000, else a free one)", port)
    .option('--no-mcp', 'serve the site alone')
    .action(async (flags: DevFlags) => (await import('../commands/dev.js')).runDevCommand(flags));

  addSiteCommand(program, 'build', 'compile, and build the site into dist/site')
    .option('--strict', 'fail on warnings too')
    .action(async (flags: BuildFlags) =>
      (await import('../commands/build.js')).runBuildCommand(flags),
    );
}
