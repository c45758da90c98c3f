import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

const BIN = fileURLToPath(new URL('../bin/starspec.js', import.meta.url));

export interface Served {
  /** The MCP endpoint. */
  url: string;
  stderr(): string;
  /** Its exit status, once it has ended. */
  ended: Promise<number | null>;
  /** Ends it as Ctrl+C would, and gives its exit status. */
  stop(): Promise<number | null>;
}

/** Starts the built `starspec serve` on a free port, and waits until it listens. */
export function serve(root: string, args: string[] = [], env = {}): Promise<Served> {
  const child = spawn(process.execPath, [BIN, 'serve', '--port', '0', ...args], {
    cwd: root,
    env: { ...process.env, STARSPEC_TOKEN: undefined, ...env },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const ended = once(child, 'close').then(() => child.exitCode);
  const stop = (): Promise<number | null> => {
    child.kill('SIGINT');
    return ended;
  };
  let stderr = '';
  return new Promise((resolve, reject) => {
    child.stderr.setEncoding('utf8').on('data', (text: string) => {
      stderr += text;
      const url = / at (http:\S+)\n/.exec(stderr)?.[1];
      if (url) resolve({ url, stderr: () => stderr, ended, stop });
    });
    ended.then(() => reject(new Error(`The server ended:\n${stderr}`)), reject);
  });
}
