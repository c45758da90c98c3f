import { readFileSync, statSync } from 'node:fs';
import { isAbsolute, join, posix } from 'node:path';
import glob from 'fast-glob';
import { compareCodes } from '../core/order.js';
import { isInside } from '../core/paths.js';
import { SourceError, type Source } from '../core/source.js';
import { holds } from './containment.js';
import { missingFile, outsideProject, refuseLarge } from './errors.js';
import { ignoreGlobs, listedIn } from './listing.js';
import { realPath } from './real-path.js';

function kindAt(real: string): ReturnType<Source['kind']> {
  const stats = statSync(real, { throwIfNoEntry: false });
  return stats?.isFile() ? 'file' : stats?.isDirectory() ? 'folder' : undefined;
}

function readAt(real: string): Uint8Array {
  try {
    const stats = statSync(real);
    // Reading a pipe or a device would never end.
    if (!stats.isFile()) throw new SourceError('This is not a regular file.', 'Rename or move it.');
    refuseLarge(stats.size);
    return readFileSync(real);
  } catch (error) {
    if (error instanceof SourceError) throw error;
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') throw missingFile();
    throw new SourceError(`The file cannot be opened (${code}).`, 'Check its permissions.');
  }
}

/**
 * The files under `root`. Of `folders`, the source folders of the config, those that are written
 * as lying outside it (`--content ../spec`) may be read as well. A link never widens the reach.
 */
export function diskSource(root: string, folders: readonly string[] = []): Source {
  const outside = folders.filter((folder) => /^\.\.(\/|$)/.test(folder) || isAbsolute(folder));
  const reach = ['.', ...outside].flatMap((folder) => realPath(root, folder) ?? []);
  const allowed = (real: string): boolean => reach.some((folder) => holds(folder, real));

  /** Where each plain file of a listing lies, which saves resolving it for the read that follows. */
  const listedAt = new Map<string, string>();

  function list(folder: string, ignore: readonly string[] = []): string[] {
    for (const path of listedAt.keys()) if (isInside(path, folder)) listedAt.delete(path);
    const listed = listedIn(folder, ignore);
    const paths: string[] = [];
    const walked: string[] = [];
    const pending = [folder];
    for (const start of pending) {
      const real = realPath(root, start);
      if (real === undefined || !allowed(real) || kindAt(real) !== 'folder') {
        // A link that cannot be followed is listed, so that reading it gives the reason.
        if (start !== folder) paths.push(start);
        continue;
      }
      // A link into or above a folder that has been walked would repeat its files, or loop.
      if (walked.some((done) => holds(done, real) || holds(real, done))) continue;
      walked.push(real);
      const prefix = start === '.' ? '' : `${start}/`;
      const pruned = ignoreGlobs(ignore).flatMap((pattern) => {
        if (pattern.startsWith(prefix)) return pattern.slice(prefix.length);
        return pattern.startsWith('**/') ? pattern : [];
      });
      const entries = glob.sync('**', {
        cwd: real,
        objectMode: true,
        onlyFiles: false,
        followSymbolicLinks: false,
        suppressErrors: true,
        ignore: ['**/node_modules', '**/.*/**', ...pruned],
      });
      const links: string[] = [];
      for (const { path: name, dirent } of entries) {
        const path = posix.join(start, name);
        if (dirent.isDirectory() || !listed(path)) continue;
        (dirent.isSymbolicLink() ? links : paths).push(path);
        if (dirent.isFile()) listedAt.set(path, join(real, name));
      }
      pending.push(...links.sort(compareCodes));
    }
    return paths.sort(compareCodes);
  }

  return {
    list,
    read(path) {
      const real = listedAt.get(path) ?? realPath(root, path);
      listedAt.delete(path);
      if (real === undefined) throw missingFile();
      if (!allowed(real)) throw outsideProject();
      return readAt(real);
    },
    kind(path) {
      const real = realPath(root, path);
      return real !== undefined && allowed(real) ? kindAt(real) : undefined;
    },
  };
}
