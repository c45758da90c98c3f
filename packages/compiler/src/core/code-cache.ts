import { lstatSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const WRITABLE_BY_OTHERS = 0o022;

/**
 * Returns a folder outside the project for compiled code, or nothing if there is no safe one. What
 * it holds is run, so a folder that another user of the machine could write to is not used.
 */
export function findCodeCache(): string | undefined {
  // Windows has no user ids, and gives each user a temporary folder of their own.
  const user = process.getuid?.();
  const folder = join(tmpdir(), `starspec-cache-${user ?? 'user'}`);
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const stats = lstatSync(folder);
    const isPrivate =
      user === undefined || (stats.uid === user && !(stats.mode & WRITABLE_BY_OTHERS));
    return stats.isDirectory() && isPrivate ? folder : undefined;
  } catch {
    // The cache only saves time, so a command runs without it.
    return undefined;
  }
}
