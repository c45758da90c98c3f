import { join } from 'node:path';
import { findPackageRoot } from '@starspec/compiler/base';
import type { Config } from '@starspec/compiler/core';

export interface SiteSettings {
  config: Config;
  /** The origin of the MCP server that runs beside `starspec dev`. */
  mcpOrigin?: string | undefined;
  /** True for the app that ships in the package, and false for a team's own site. */
  standalone?: boolean;
}

/**
 * Returns the path of a file in the shipped app, with the forward slashes that Vite uses on every
 * system.
 */
export function resolveAppPath(...parts: string[]): string {
  return join(findPackageRoot(), 'packages', 'site', 'app', ...parts).replaceAll('\\', '/');
}
