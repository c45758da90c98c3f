import { posix } from 'node:path';
import type { FileResult } from '../core/reader.js';

/** Lists the files that gave no document, and that no document has read either. */
export function listUnreadFiles(results: readonly FileResult[]): string[] {
  const used = new Set(
    results.flatMap(({ document, dependencies }) => (document ? dependencies : [])),
  );
  return results.flatMap(({ path, document }) => (document || used.has(path) ? [] : path));
}

/** A README and a file whose name starts with `_` are not meant to be documents. */
export function countsAsSkipped(path: string): boolean {
  return !/^(?:_|readme\.)/i.test(posix.basename(path));
}
