// The workspace packages, and their entry points as each `package.json` declares them.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** What users install beside the package. Every other library is bundled into lib/. */
export const installedPackages = Object.keys({
  ...manifest.dependencies,
  ...manifest.peerDependencies,
});

/** Returns the folder of the library that a file belongs to, or nothing for a file of our own. */
export function findLibraryFolder(path) {
  const folder = /^.*node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]+/.exec(relative(root, path))?.[0];
  return folder && join(root, folder);
}

export const packages = readdirSync(join(root, 'packages'))
  .filter((folder) => existsSync(join(root, 'packages', folder, 'package.json')))
  .map((folder) => ({
    folder,
    manifest: JSON.parse(readFileSync(join(root, 'packages', folder, 'package.json'), 'utf8')),
  }));

/** The source file of each entry point, from `packages/`, by the name that it is imported as. */
export const entryPoints = new Map(
  packages.flatMap(({ folder, manifest }) =>
    Object.entries(manifest.exports ?? {}).map(([path, file]) => [
      manifest.name + path.slice(1),
      folder + file.slice(1),
    ]),
  ),
);

/**
 * Links the packages into the root's `node_modules`. The root cannot depend on them by `workspace:`,
 * because npm installs it from a git URL and knows neither that protocol nor pnpm's workspace.
 */
export function linkPackages() {
  for (const { folder, manifest } of packages) {
    const link = join(root, 'node_modules', manifest.name);
    if (existsSync(link)) continue;
    mkdirSync(dirname(link), { recursive: true });
    // A link whose target has moved still occupies the path.
    rmSync(link, { force: true });
    symlinkSync(join(root, 'packages', folder), link, 'junction');
  }
}
