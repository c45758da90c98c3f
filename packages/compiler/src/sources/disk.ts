import {
  closeSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  statSync,
  type Dirent,
} from 'node:fs';
import { isAbsolute, sep } from 'node:path';
import { compareCodes } from '../core/order.js';
import { isInside } from '../core/paths.js';
import { SourceError, type Source } from '../core/source.js';
import { holds } from './containment.js';
import { missingFile, outsideProject, refuseLarge } from './errors.js';
import { ignoredBy, listedIn } from './listing.js';
import { realPath } from './real-path.js';

function kindAt(real: string): ReturnType<Source['kind']> {
  const stats = statSync(real, { throwIfNoEntry: false });
  return stats?.isFile() ? 'file' : stats?.isDirectory() ? 'folder' : undefined;
}

/** Less what is hidden or installed. A folder that cannot be opened has none. */
function entriesOf(real: string): Dirent[] {
  try {
    const entries = readdirSync(real, { withFileTypes: true });
    return entries.filter(({ name }) => !name.startsWith('.') && name !== 'node_modules');
  } catch {
    return [];
  }
}

const scratch = Buffer.allocUnsafe(64 * 1024);

/** Undefined for a larger file. Most fit, and asking for their size would double the cost. */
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
    const ignored = ignoredBy(ignore);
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
      const links: string[] = [];
      const walk = (prefix: string, place: string): void => {
        for (const entry of entriesOf(place)) {
          const [path, inner] = [prefix + entry.name, place + sep + entry.name];
          if (entry.isDirectory()) {
            if (!ignored(path)) walk(`${path}/`, inner);
          } else if (listed(path)) {
            (entry.isSymbolicLink() ? links : paths).push(path);
            if (entry.isFile()) listedAt.set(path, inner);
          }
        }
      };
      walk(start === '.' ? '' : `${start}/`, real);
      pending.push(...links.sort(compareCodes));
    }
    return paths.sort(compareCodes);
  }

  return {
    list,
    read(path) {
      const real = listedAt.get(path) ?? realPath(root, path);
      const isPlainFile = listedAt.delete(path);
      if (real === undefined) throw missingFile();
      if (!allowed(real)) throw outsideProject();
      return readAt(real, isPlainFile);
    },
    kind(path) {
      const real = realPath(root, path);
      return real !== undefined && allowed(real) ? kindAt(real) : undefined;
    },
  };
}
