import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Config } from '../core/config.js';
import { UsageError } from '../core/usage-error.js';
import { outputPlaces } from '../output/places.js';
import { holds } from '../sources/containment.js';

/** Where a path leads, through any links, whether or not its last parts exist yet. */
function destination(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(destination(dirname(path)), basename(path));
  }
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

export function sourceFolders(config: Config): string[] {
  return [config.contentDir, ...config.artifactDirs, config.instructionsDir];
}

/** Outputs among the sources would be read back, and sources among the outputs published. */
export function refuseOverlap(config: Config): void {
  const real = (path: string): string => destination(resolve(config.root, path));
  for (const output of outputPlaces(config)) {
    for (const source of sourceFolders(config)) {
      const inSource = source !== '.' && holds(real(source), real(output));
      if (!inSource && !holds(real(output), real(source))) continue;
      throw new UsageError(
        `The output "${output}" overlaps the source folder "${source}".`,
        'Keep them apart: set outDir (--out), docsDir or contentDir (--content) to another folder.',
      );
    }
  }
}
