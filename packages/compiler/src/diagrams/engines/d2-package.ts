import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const NAME = '@terrastruct/d2';

export const INSTALL_D2 = `Install it with "npm install --save-dev ${NAME}".`;

interface Manifest {
  exports: { '.': { default: string } };
}

/** The URL of D2's module: the project's own, else the one beside StarSpec. */
export function findD2(root: string): string | undefined {
  const folders = [join(root, 'package.json'), import.meta.url].flatMap(
    (from) => createRequire(from).resolve.paths(NAME) ?? [],
  );
  // `require.resolve` would give its CommonJS build, which Node cannot load.
  const manifest = folders.map((folder) => join(folder, NAME, 'package.json')).find(existsSync);
  if (!manifest) return undefined;
  const { exports } = JSON.parse(readFileSync(manifest, 'utf8')) as Manifest;
  return pathToFileURL(join(manifest, '..', exports['.'].default)).href;
}
