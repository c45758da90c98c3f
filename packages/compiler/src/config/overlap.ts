import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Config } from '../core/config.js';
import { UsageError } from '../core/usage-error.js';
import { getOutputLocations } from '../output/locations.js';
import { containsPath } from '../sources/containment.js';

/** Resolves the symbolic links in a path, even when its last segments do not exist yet. */
function resolveSymlinks(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(resolveSymlinks(dirname(path)), basename(path));
  }
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

export function getSourceFolders(config: Config): string[] {
  return [config.contentDir, ...config.artifactDirs, config.instructionsDir];
}

/**
 * Throws if output and source folders overlap. Outputs would then be read as sources, or sources be
 * published.
 */
export function assertNoOverlap(config: Config): void {
  const toRealPath = (path: string): string => resolveSymlinks(resolve(config.root, path));
  for (const output of getOutputLocations(config)) {
    for (const source of getSourceFolders(config)) {
      const inSource = source !== '.' && containsPath(toRealPath(source), toRealPath(output));
      if (!inSource && !containsPath(toRealPath(output), toRealPath(source))) continue;
      throw new UsageError(
        `The output "${output}" overlaps the source folder "${source}".`,
        'Keep them apart: set outDir (--out), docsDir or contentDir (--content) to another folder.',
      );
    }
  }
}
