import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { Library, readBundleFolder } from '@starspec/mcp';

/**
 * Like any path in a flag, `folder` is relative to the root. If it does not exist there, it is
 * relative to the working directory.
 */
export async function loadPrebuiltLibrary(folder: string, root = '.'): Promise<Library> {
  const inRoot = resolve(root, folder);
  return new Library(await readBundleFolder(existsSync(inRoot) ? inRoot : folder));
}
