import { readdirSync, realpathSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';

/**
 * Finds the Unicode form in which a path is stored on disk. macOS saves accents decomposed while
 * references hold them composed, and Linux treats the two as different names.
 */
function matchDiskNormalisation(root: string, path: string): string {
  return path.split('/').reduce((folder, part) => {
    const wanted = part.normalize('NFC');
    return join(
      folder,
      readdirSync(folder).find((name) => name.normalize('NFC') === wanted) ?? part,
    );
  }, root);
}

/** macOS and Windows find a file in any letter case, so a spec made there would fail elsewhere. */
export function differsInCase(path: string, real: string): boolean {
  const onDisk = real.normalize('NFC').split(sep);
  for (const part of path.normalize('NFC').split('/').reverse()) {
    const name = onDisk.pop();
    // A name that differs in more than case belongs to the target of a symbolic link.
    if (name !== part) return name?.toLowerCase() === part.toLowerCase();
  }
  return false;
}

/**
 * Resolves a path from the root to its real path on disk. Returns undefined when nothing has
 * exactly that name.
 */
export function resolveRealPath(root: string, path: string): string | undefined {
  try {
    const real = realpathSync.native(resolve(root, path));
    return differsInCase(path, real) ? undefined : real;
  } catch {
    if (path.normalize('NFD') === path.normalize('NFC')) return undefined;
  }
  try {
    return realpathSync.native(matchDiskNormalisation(root, path));
  } catch {
    return undefined;
  }
}
