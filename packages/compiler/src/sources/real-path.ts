import { readdirSync, realpathSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';

/** macOS saves accents decomposed and references hold them composed, which Linux tells apart. */
function respelled(root: string, path: string): string {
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
    // A name that differs in more than case is that of a link's target.
    if (name !== part) return name?.toLowerCase() === part.toLowerCase();
  }
  return false;
}

/** Where a path from the root leads on disk. Undefined when nothing has exactly that name. */
export function realPath(root: string, path: string): string | undefined {
  try {
    const real = realpathSync.native(resolve(root, path));
    return differsInCase(path, real) ? undefined : real;
  } catch {
    if (path.normalize('NFD') === path.normalize('NFC')) return undefined;
  }
  try {
    return realpathSync.native(respelled(root, path));
  } catch {
    return undefined;
  }
}
