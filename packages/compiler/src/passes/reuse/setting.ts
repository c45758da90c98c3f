import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Config } from '../../core/config.js';
import { findD2 } from '../../diagrams/engines/d2-package.js';
import { hashContent } from '../../output/manifest.js';
import { findPackageRoot, readPackageVersion } from '../../package-root.js';

/** A hash of all that a compile depends on besides its sources: the config, and StarSpec itself. */
export function settingOf({ root, plugins, sidebar, ...rest }: Config): string {
  // The files of a build are named by their content, which tells two builds of one version apart.
  const lib = join(findPackageRoot(), 'lib');
  const build = [readPackageVersion(), ...(existsSync(lib) ? readdirSync(lib).sort() : [])];
  const listed = sidebar.entries?.map(([id]) => id);
  return hashContent(JSON.stringify([build, rest, findD2(root) !== undefined, listed]));
}
