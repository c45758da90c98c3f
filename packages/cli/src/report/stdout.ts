import { Console } from 'node:console';
import { syncBuiltinESMExports } from 'node:module';

let reserved: NodeJS.WriteStream | undefined;

function setProcessStdout(value: NodeJS.WriteStream): void {
  Object.defineProperty(process, 'stdout', { value, configurable: true, enumerable: true });
}

/** Returns the real standard output, on which a command prints its result. */
export function getStdout(): NodeJS.WriteStream {
  return reserved ?? process.stdout;
}

/**
 * Keeps standard output for a machine format or a protocol, for the rest of the process. Whatever
 * a config or a plugin prints with `console` or `process.stdout` goes to stderr instead.
 */
export function reserveStdout(): void {
  if (reserved) return;
  reserved = process.stdout;
  setProcessStdout(process.stderr);
  // The console is changed in place, because `node:console` exports the same object.
  Object.assign(console, new Console(process.stderr));
  // Named imports from `node:process` and `node:console` are copies, which have to be updated.
  syncBuiltinESMExports();
}

/**
 * Starts a server that takes its stream from `process.stdout`. It has to do so before its first
 * `await`, since only then can no config or plugin run meanwhile.
 */
export function startOnStdout<T>(start: () => T): T {
  reserveStdout();
  setProcessStdout(getStdout());
  try {
    return start();
  } finally {
    setProcessStdout(process.stderr);
  }
}
