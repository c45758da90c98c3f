import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { isAbsolute, sep } from 'node:path';
import { compareCodes } from '../core/order.js';
import { isInside } from '../core/paths.js';
import { SourceError, type Source } from '../core/source.js';
import { containsPath } from './containment.js';
import {
  assertWithinSizeLimit,
  createMissingFileError,
  createOutsideProjectError,
} from './errors.js';
import { findFiles } from './find-files.js';
import { createIgnoreMatcher, createListingFilter } from './listing.js';
import { resolveRealPath } from './real-path.js';

function getEntryKind(real: string): ReturnType<Source['kind']> {
  const stats = statSync(real, { throwIfNoEntry: false });
  return stats?.isFile() ? 'file' : stats?.isDirectory() ? 'folder' : undefined;
}

const scratch = Buffer.allocUnsafe(64 * 1024);

/**
 * Reads a file that fits the scratch buffer, and returns undefined for a larger one. Most files
 * fit, and a `stat` call first would double the cost.
 */
function readSmall(real: string): Uint8Array | undefined {
  const file = openSync(real, 'r');
  try {
    let size = 0;
    for (let more; (more = readSync(file, scratch, size, scratch.length - size, size));) {
      if ((size += more) === scratch.length) return undefined;
    }
    return Buffer.from(scratch.subarray(0, size));
  } finally {
    closeSync(file);
  }
}

function readAt(real: string, isPlainFile: boolean): Uint8Array {
  try {
    const small = isPlainFile && readSmall(real);
    if (small) return small;
    const stats = statSync(real);
    // Reading a pipe or a device would never end.
    if (!stats.isFile()) throw new SourceError('This is not a regular file.', 'Rename or move it.');
    assertWithinSizeLimit(stats.size);
    return readFileSync(real);
  } catch (error) {
    if (error instanceof SourceError) throw error;
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') throw createMissingFileError();
    throw new SourceError(`The file cannot be opened (${code}).`, 'Check its permissions.');
  }
}

/**
 * Creates a source for the files under `root`. `folders` are the config's source folders: those
 * written as outside the root (`--content ../spec`) may be read too. A symbolic link never gives
 * access to anything else.
 */
export function createDiskSource(root: string, folders: readonly string[] = []): Source {
  const outside = folders.filter((folder) => /^\.\.(\/|$)/.test(folder) || isAbsolute(folder));
  const allowedRoots = ['.', ...outside].flatMap((folder) => resolveRealPath(root, folder) ?? []);
  const isAllowed = (real: string): boolean =>
    allowedRoots.some((folder) => containsPath(folder, real));

  /**
   * The real path of each listed regular file, which saves resolving it again when the file is
   * read.
   */
  const realPathCache = new Map<string, string>();

  function list(folder: string, ignore: readonly string[] = []): string[] {
    for (const path of realPathCache.keys()) if (isInside(path, folder)) realPathCache.delete(path);
    const isListed = createListingFilter(folder, ignore);
    const isIgnored = createIgnoreMatcher(ignore);
    const paths: string[] = [];
    const walked: string[] = [];
    const pending = [folder];
    for (const start of pending) {
      const real = resolveRealPath(root, start);
      if (real === undefined || !isAllowed(real) || getEntryKind(real) !== 'folder') {
        // A link that cannot be followed is listed, so that reading it gives the reason.
        if (start !== folder) paths.push(start);
        continue;
      }
      // A link into or above a folder that has been walked would repeat its files, or loop.
      if (walked.some((done) => containsPath(done, real) || containsPath(real, done))) continue;
      walked.push(real);
      const links: string[] = [];
      const prefix = start === '.' ? '' : `${start}/`;
      for (const { path: name, dirent } of findFiles(real, (inner) => isIgnored(prefix + inner))) {
        const path = prefix + name;
        if (!isListed(path)) continue;
        (dirent.isSymbolicLink() ? links : paths).push(path);
        if (dirent.isFile()) realPathCache.set(path, real + sep + name.replaceAll('/', sep));
      }
      pending.push(...links.sort(compareCodes));
    }
    return paths.sort(compareCodes);
  }

  return {
    list,
    read(path) {
      const real = realPathCache.get(path) ?? resolveRealPath(root, path);
      const isPlainFile = realPathCache.delete(path);
      if (real === undefined) throw createMissingFileError();
      if (!isAllowed(real)) throw createOutsideProjectError();
      return readAt(real, isPlainFile);
    },
    kind(path) {
      const real = resolveRealPath(root, path);
      return real !== undefined && isAllowed(real) ? getEntryKind(real) : undefined;
    },
  };
}
