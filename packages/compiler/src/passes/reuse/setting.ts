import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Config } from '../../core/config.js';
import { findD2 } from '../../diagrams/engines/d2-package.js';
import { hashOf } from '../../output/manifest.js';
import { packageRoot, packageVersion } from '../../package-root.js';

/** A hash of all that a compile depends on besides its sources: the config, and StarSpec itself. */
export function settingOf({ root, plugins, sidebar, ...rest }: Config): string {
  // The files of a build are named by their content, which tells two builds of one version apart.
  const lib = join(packageRoot(), 'lib');
  const build = [packageVersion(), ...(existsSync(lib) ? readdirSync(lib).sort() : [])];
  const listed = sidebar.entries?.map(([id]) => id);
  return hashOf(JSON.stringify([build, rest, findD2(root) !== undefined, listed]));
}
