import { posix } from 'node:path';
import type { Source } from '../core/source.js';
import { createDiskSource } from './disk.js';

/**
 * Extends a source to the code that `trace.include` finds outside the root, so that it can be
 * quoted and edited. It is not for paths that a document names, which must stay in the project.
 */
export function includeOutsideFiles(source: Source, root: string): Source {
  const pickSource = (path: string): Source =>
    path.startsWith('../') && !source.kind(path)
      ? createDiskSource(root, [posix.dirname(path)])
      : source;
  return {
    list: (folder, ignore) => source.list(folder, ignore),
    read: (path) => pickSource(path).read(path),
    kind: (path) => pickSource(path).kind(path),
  };
}
