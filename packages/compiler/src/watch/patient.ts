import type { Source } from '../core/source.js';

const PATIENCE_MS = 500;
const PAUSE_MS = 5;

/**
 * Most programs save by emptying a file and then writing it. So a file that held something at its
 * last read, and is empty now, gets a moment to fill before it is taken to be empty.
 */
export function patient(disk: Source): Source {
  const filled = new Set<string>();
  const never = new Int32Array(new SharedArrayBuffer(4));
  return {
    ...disk,
    read(path) {
      let bytes = disk.read(path);
      const until = filled.delete(path) ? performance.now() + PATIENCE_MS : 0;
      while (bytes.length === 0 && performance.now() < until) {
        Atomics.wait(never, 0, 0, PAUSE_MS);
        bytes = disk.read(path);
      }
      if (bytes.length > 0) filled.add(path);
      return bytes;
    },
  };
}
