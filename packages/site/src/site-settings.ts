import { join } from 'node:path';
import type { Config } from '@starspec/compiler/core/config.js';
import { packageRoot } from '@starspec/compiler/package-root.js';

export interface SiteSettings {
  config: Config;
  /** The origin of the MCP server that runs beside `starspec dev`. */
  mcpOrigin?: string | undefined;
  /** Whether this is the app shipped in the package, as against a team's own site. */
  standalone?: boolean;
}

/** A file of the shipped app, as Vite names modules on every system. */
export function appPath(...parts: string[]): string {
  return join(packageRoot(), 'packages', 'site', 'app', ...parts).replaceAll('\\', '/');
}
