import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const PACKAGE_NAME = '@terrastruct/d2';

export const INSTALL_D2_HINT = `Install it with "npm install --save-dev ${PACKAGE_NAME}".`;

interface PackageManifest {
  exports: { '.': { default: string } };
}

/**
 * Returns the URL of the D2 module. The project's own copy is preferred to one installed beside
 * StarSpec.
 */
export function findD2(root: string): string | undefined {
  const folders = [join(root, 'package.json'), import.meta.url].flatMap(
    (from) => createRequire(from).resolve.paths(PACKAGE_NAME) ?? [],
  );
  // `require.resolve` would give its CommonJS build, which Node cannot load.
  const manifest = folders
    .map((folder) => join(folder, PACKAGE_NAME, 'package.json'))
    .find(existsSync);
  if (!manifest) return undefined;
  const { exports } = JSON.parse(readFileSync(manifest, 'utf8')) as PackageManifest;
  return pathToFileURL(join(manifest, '..', exports['.'].default)).href;
}
