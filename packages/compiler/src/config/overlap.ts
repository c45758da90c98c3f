import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Config } from '../core/config.js';
import { CONVENTIONS } from '../core/conventions.js';
import { UsageError } from '../core/usage-error.js';
import { getOutputLocations, SITE_DIR } from '../output/locations.js';
import { getPatternRoots } from '../readers/patterns.js';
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

function getReaderRoots({ plugins }: Config): string[] {
  return plugins.flatMap(({ readers = [] }) => readers.flatMap(getPatternRoots));
}

/** Returns the folders that the config and its plugins name. A pattern may also name one file. */
export function getConfiguredFolders(config: Config): string[] {
  return [...new Set([config.contentDir, ...config.artifactDirs, ...getReaderRoots(config)])];
}

/** Returns the folders that documents may come from. */
export function getDocumentFolders(config: Config): string[] {
  const conventional = config.conventions.flatMap((name) => CONVENTIONS[name].folders);
  return [...new Set([...getConfiguredFolders(config), ...conventional])];
}

export function getSourceFolders(config: Config): string[] {
  return [...getDocumentFolders(config), config.instructionsDir];
}

/**
 * Throws if output and source folders overlap. Outputs would then be read as sources, or sources be
 * published.
 */
export function assertNoOverlap(config: Config): void {
  const toRealPath = (path: string): string => resolveSymlinks(resolve(config.root, path));
  for (const output of getOutputLocations(config)) {
    for (const source of [config.contentDir, ...config.artifactDirs, config.instructionsDir]) {
      const inSource = source !== '.' && containsPath(toRealPath(source), toRealPath(output));
      if (!inSource && !containsPath(toRealPath(output), toRealPath(source))) continue;
      throw new UsageError(
        `The output "${output}" overlaps the source folder "${source}".`,
        'Keep them apart: set outDir (--out), docsDir or contentDir (--content) to another folder.',
      );
    }
  }
  // A reader's folder may contain these places, because discovery leaves them out.
  for (const place of [...getOutputLocations(config), SITE_DIR, config.instructionsDir]) {
    const inside = getReaderRoots(config).find((root) =>
      containsPath(toRealPath(place), toRealPath(root)),
    );
    if (inside === undefined) continue;
    throw new UsageError(
      `A reader's pattern starts in "${inside}", but no documents are read from "${place}".`,
      'Move the files to another folder, and change the pattern.',
    );
  }
}
