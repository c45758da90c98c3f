const BUSY_CODES = new Set<unknown>(['EPERM', 'EACCES', 'EBUSY']);
const DELAYS_MS = [10, 20, 40, 80, 160, 320, 640, 1280];

function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/**
 * Windows refuses to rename or remove a file while a virus scanner, an indexer or a reader has it
 * open, so `act` is tried again for a moment. This is done on every system, because Linux gets the
 * same refusals from a Windows disk under WSL, in a container or over a network.
 */
export function retryWhileBusy(act: () => void, wait = sleep): void {
  for (const delay of DELAYS_MS) {
    try {
      return act();
    } catch (error) {
      if (!(error instanceof Error && 'code' in error && BUSY_CODES.has(error.code))) throw error;
      wait(delay);
    }
  }
  act();
}
