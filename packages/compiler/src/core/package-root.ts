import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Whether this runs from `lib/`. Tests and scripts run the source. */
export const IS_BUNDLED = new URL(import.meta.url).pathname.endsWith('.js');

/** The folder of the `starspec` package, whether this runs from its source or from `lib/`. */
export function findPackageRoot(): string {
  for (let folder = fileURLToPath(import.meta.url); ; folder = dirname(folder)) {
    if (existsSync(join(folder, 'bin', 'starspec.js'))) return folder;
    if (folder === dirname(folder))
      throw new Error('The starspec package is incomplete. Install it again.');
  }
}

export function readPackageVersion(): string {
  const manifest = readFileSync(join(findPackageRoot(), 'package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
