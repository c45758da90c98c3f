import type { Source } from '../core/source.js';

const RETRY_TIMEOUT_MS = 500;
const RETRY_INTERVAL_MS = 5;

/**
 * Most programs save by truncating a file and then writing it. If a file had content at its last
 * read and is empty now, this source retries briefly before it accepts the file as empty.
 */
export function retryEmptyReads(disk: Source): Source {
  const nonEmptyPaths = new Set<string>();
  const sleepBuffer = new Int32Array(new SharedArrayBuffer(4));
  return {
    ...disk,
    read(path) {
      let bytes = disk.read(path);
      const until = nonEmptyPaths.delete(path) ? performance.now() + RETRY_TIMEOUT_MS : 0;
      while (bytes.length === 0 && performance.now() < until) {
        Atomics.wait(sleepBuffer, 0, 0, RETRY_INTERVAL_MS);
        bytes = disk.read(path);
      }
      if (bytes.length > 0) nonEmptyPaths.add(path);
      return bytes;
    },
  };
}
