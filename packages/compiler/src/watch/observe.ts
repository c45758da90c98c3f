import { posix, resolve } from 'node:path';
import { watch, type FSWatcher } from 'chokidar';
import picomatch from 'picomatch';
import { fromRoot } from '../config/resolve.js';
import { listedIn } from '../sources/listing.js';

export interface Scope {
  /** Files or folders, from the root. They need not exist yet. */
  paths: readonly string[];
  /** Whether a path below one of them counts too. */
  covers?(path: string): boolean;
  /** Narrows the files that are reported. */
  reports?(path: string): boolean;
}

export interface Listener {
  changed(path: string): void;
  failed(error: unknown): void;
}

/** The files that these paths, folders or globs name. */
export function globScope(root: string, patterns: readonly string[]): Scope {
  const globs = patterns.map((pattern) => fromRoot(root, pattern));
  const reports = picomatch(globs.flatMap((glob) => [glob, `${glob}/**`]));
  const paths = globs.flatMap((glob) => picomatch.scan(glob).base || []);
  const below = paths.map((folder) => listedIn(folder));
  return { paths, reports, covers: (path) => reports(path) || below.some((test) => test(path)) };
}

function withFoldersAbove(paths: readonly string[]): Set<string> {
  const all = new Set(['.']);
  for (const start of paths) {
    for (let path = start.normalize('NFC'); !all.has(path); path = posix.dirname(path)) {
      all.add(path);
      if (posix.basename(posix.dirname(path)) === '..') break;
    }
  }
  return all;
}

/**
 * Watches down from the root, along the way to each path only. So a folder that is made later, or
 * deleted and made again, is seen, and the rest of a large repository costs nothing.
 */
export async function observe(root: string, scope: Scope, listener: Listener): Promise<FSWatcher> {
  const way = withFoldersAbove(scope.paths);
  const outside = scope.paths.filter((path) => /^(\.\.|[a-z]:)(\/|$)/i.test(path));
  const watcher = watch([root, ...outside.map((path) => resolve(root, path))], {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    // It would hold back every deletion for 100 ms. Batches join the steps of a save anyway.
    atomic: false,
    ignored(absolute) {
      const path = fromRoot(root, absolute);
      return !way.has(path.normalize('NFC')) && !scope.covers?.(path);
    },
  });
  const ready = new Promise<void>((done) => watcher.once('ready', done));
  watcher.on('error', listener.failed);
  watcher.on('all', (event, absolute) => {
    // A folder's files have events of their own, and the way to a source may also lead to outputs.
    const path = fromRoot(root, absolute);
    if (scope.reports && !scope.reports(path)) return;
    if (!event.endsWith('Dir') || scope.paths.includes(path)) listener.changed(path);
  });
  await ready;
  return watcher;
}
