import { accessSync, constants, mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';

const topFolder = (path: string) => realpathSync(path).split(sep)[1];

function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * A new temporary folder that, where the system allows, shares no parent with `install`. Astro
 * treats such a project differently, and a test must not pass only because a checkout is in `/tmp`.
 */
export function scratchFolder(install = import.meta.dirname): string {
  const distant = [tmpdir(), '/var/tmp']
    .filter(isWritable)
    .find((folder) => topFolder(folder) !== topFolder(install));
  return realpathSync(mkdtempSync(join(distant ?? tmpdir(), 'starspec-')));
}
