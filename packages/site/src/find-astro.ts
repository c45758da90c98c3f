import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findPackageRoot, UsageError } from '@starspec/compiler/base';

export const SITE_PACKAGES = ['astro', '@astrojs/starlight'] as const;

/** The real folder of each package. */
export type AstroInstall = Record<(typeof SITE_PACKAGES)[number], string>;

/**
 * Searches the folders that Node would. `resolve` cannot be used, because Starlight does not export
 * its `package.json`.
 */
function findPackage(name: string, from: string): string | undefined {
  const folder = join(from, 'node_modules', name);
  if (existsSync(join(folder, 'package.json'))) return realpathSync(folder);
  return dirname(from) === from ? undefined : findPackage(name, dirname(from));
}

const ADD_COMMANDS = [
  ['pnpm-lock.yaml', 'pnpm add -D'],
  ['yarn.lock', 'yarn add -D'],
  ['bun.lock', 'bun add -d'],
] as const;

/** Astro 5 with Starlight 0.37 is the last pair to run on Node 20. Astro 7 needs a late Node 22. */
export function getInstallCommand(root: string, nodeVersion: string): string {
  const [major = 0, minor = 0] = nodeVersion.split('.').map(Number);
  const runsNewest = major >= 24 || (major === 22 && minor >= 24);
  const add = ADD_COMMANDS.find(([lock]) => existsSync(join(root, lock)))?.[1] ?? 'npm install -D';
  return `${add} ${runsNewest ? 'astro @astrojs/starlight' : 'astro@5 @astrojs/starlight@0.37'}`;
}

/** Both packages come from one place, since each Starlight is made for one major of Astro. */
export function findAstro(root: string, places = [root, findPackageRoot()]): AstroInstall {
  for (const place of places) {
    const [astro, starlight] = SITE_PACKAGES.map((name) => findPackage(name, place));
    if (astro && starlight) return { astro, '@astrojs/starlight': starlight };
  }
  throw new UsageError(
    'The site needs Astro and Starlight, which are not both installed.',
    `For Node ${process.versions.node}, run: ${getInstallCommand(root, process.versions.node)}`,
  );
}
