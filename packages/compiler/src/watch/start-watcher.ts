import { posix, resolve } from 'node:path';
import { watch, type FSWatcher } from 'chokidar';
import picomatch from 'picomatch';
import { toRootRelative } from '../config/resolve.js';
import { createListingFilter } from '../sources/listing.js';

export interface WatchScope {
  /** Files or folders, from the root. They need not exist yet. */
  paths: readonly string[];
  /** Whether a path below one of `paths` is watched too. */
  covers?(path: string): boolean;
  /** Narrows the files that are reported. */
  reports?(path: string): boolean;
}

export interface WatchListener {
  changed(path: string): void;
  failed(error: unknown): void;
}

/** Creates a scope for the files that these paths, folders or globs match. */
export function createGlobScope(root: string, patterns: readonly string[]): WatchScope {
  const globs = patterns.map((pattern) => toRootRelative(root, pattern));
  const reports = picomatch(globs.flatMap((glob) => [glob, `${glob}/**`]));
  const paths = globs.flatMap((glob) => picomatch.scan(glob).base || []);
  const below = paths.map((folder) => createListingFilter(folder));
  return { paths, reports, covers: (path) => reports(path) || below.some((test) => test(path)) };
}

function addAncestorFolders(paths: readonly string[]): Set<string> {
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
 * Watches from the root, but only the folders that lead to the scope's paths. A folder that is
 * created later, or deleted and recreated, is thus noticed, and the rest of a large repository
 * costs nothing.
 */
export async function startWatcher(
  root: string,
  scope: WatchScope,
  listener: WatchListener,
): Promise<FSWatcher> {
  const pathsAndAncestors = addAncestorFolders(scope.paths);
  const outside = scope.paths.filter((path) => /^(\.\.|[a-z]:)(\/|$)/i.test(path));
  const watcher = watch([root, ...outside.map((path) => resolve(root, path))], {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    // `atomic` would delay every deletion by 100 ms, and batching already joins the steps of a
    // save.
    atomic: false,
    ignored(absolute) {
      const path = toRootRelative(root, absolute);
      return !pathsAndAncestors.has(path.normalize('NFC')) && !scope.covers?.(path);
    },
  });
  const ready = new Promise<void>((done) => watcher.once('ready', done));
  watcher.on('error', listener.failed);
  watcher.on('all', (event, absolute) => {
    // Folder events are mostly ignored: their files have events of their own, and a source's
    // ancestor may also contain outputs.
    const path = toRootRelative(root, absolute);
    if (scope.reports && !scope.reports(path)) return;
    if (!event.endsWith('Dir') || scope.paths.includes(path)) listener.changed(path);
  });
  await ready;
  return watcher;
}
