import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Config } from '../core/config.js';
import { findPackageRoot, readPackageVersion } from '../core/package-root.js';
import { findD2 } from '../diagrams/engines/d2-package.js';
import { hashContent } from '../output/manifest.js';

/** Hashes all that a compile depends on besides its sources: the config, and StarSpec itself. */
export function hashEnvironment({ root, plugins, sidebar, ...rest }: Config): string {
  // File names in a build contain a content hash, so they differ between builds of one version.
  const lib = join(findPackageRoot(), 'lib');
  const build = [readPackageVersion(), ...(existsSync(lib) ? readdirSync(lib).sort() : [])];
  const listed = sidebar.entries?.map(([id]) => id);
  return hashContent(JSON.stringify([build, rest, findD2(root) !== undefined, listed]));
}
