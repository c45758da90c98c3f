import { posix } from 'node:path';
import { JSON_NAME } from '../core/config.js';
import { compareCodes } from '../core/order.js';
import { isInside } from '../core/paths.js';
import type { Reader } from '../core/reader.js';
import { createIgnoreMatcher, createListingFilter } from '../sources/listing.js';
import { createFileMatcher, getExcludedFolders, getPatternRoots } from './patterns.js';
import type { ReadEnvironment } from './read-file.js';

/**
 * Lists the files to read, sorted, each with the readers to try in order. The source folders are
 * open to every reader, and a folder that only a pattern names is open to that reader alone.
 */
export function discoverFiles(
  { config, registry, source }: Pick<ReadEnvironment, 'config' | 'registry' | 'source'>,
  outputs: readonly string[],
): [path: string, readers: Reader[]][] {
  const { contentDir, artifactDirs, instructionsDir, ignore } = config;
  const folders = [contentDir, ...artifactDirs];
  const shared = new Set(folders.flatMap((folder) => source.list(folder, ignore)));
  const listRoot = (root: string, excluded: readonly string[]): string[] => {
    if (folders.some((folder) => createListingFilter(folder)(root))) return [];
    const kind = source.kind(root);
    if (kind === undefined) return [];
    if (kind === 'folder') return source.list(root, [...ignore, ...excluded]);
    return createIgnoreMatcher(ignore)(root) ? [] : [root];
  };
  const found = new Map<string, Reader[]>();
  for (const reader of registry.readers) {
    const excluded = getExcludedFolders(reader);
    const own = getPatternRoots(reader).flatMap((root) => listRoot(root, excluded));
    // Most projects have none of a convention's folders, and compiling its globs takes time.
    let matches: ((path: string) => boolean) | undefined;
    for (const path of new Set([...shared, ...own])) {
      if ((matches ??= createFileMatcher(reader))(path))
        found.set(path, [...(found.get(path) ?? []), reader]);
    }
  }
  const elsewhere = [instructionsDir, ...outputs];
  const isSource = (path: string): boolean =>
    posix.basename(path) !== JSON_NAME && !elsewhere.some((place) => isInside(path, place));
  return [...found].filter(([path]) => isSource(path)).sort(([a], [b]) => compareCodes(a, b));
}
