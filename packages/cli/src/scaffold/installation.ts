// Finds out whether a project has StarSpec as a dependency, and which command runs that copy.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'jsonc-parser';
import { detect, resolveCommand } from 'package-manager-detector';
import { isObject, type JsonObject } from '@starspec/compiler/base';
import { findRepositoryRoot } from '@starspec/compiler/config';

/** A command that runs the installed `starspec`, and never downloads one. */
export interface Launcher {
  command: string;
  args: string[];
  /** The option that makes the command look for the installed copy in another folder. */
  folderOption?: string;
}

interface Installation {
  launcher: Launcher;
  /** What the user has to do before that command works. */
  advice?: string;
}

const DEPENDENCY_KEYS = ['dependencies', 'devDependencies', 'optionalDependencies'];
const SOURCE = '<its tarball or git URL>';

/** Without `--no-install`, npx would fetch whatever the registry has under this name. */
const NPX: Launcher = { command: 'npx', args: ['--no-install', 'starspec'] };

/** In a monorepo, the dependency may be declared in any folder up to the top of the repository. */
function listFolders(root: string): string[] {
  const top = findRepositoryRoot(root);
  const folders = [root];
  for (const folder of folders) {
    if (folder !== top && dirname(folder) !== folder) folders.push(dirname(folder));
  }
  return folders;
}

function readManifest(folder: string): JsonObject | undefined {
  try {
    // This parser passes over a byte-order mark and other slips, as package managers do.
    const value: unknown = parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    return isObject(value) ? value : {};
  } catch {
    return undefined;
  }
}

function declaresStarSpec(manifest: JsonObject): boolean {
  const lists = DEPENDENCY_KEYS.map((key) => manifest[key]).filter(isObject);
  return manifest.name === 'starspec' || lists.some((list) => 'starspec' in list);
}

/**
 * npx runs what any package manager has put in `node_modules`. It fails under Plug'n'Play, which
 * has no such folder, and where `devEngines` asks for another manager.
 */
function chooseLauncher(
  manager: string,
  folders: readonly string[],
  manifests: readonly JsonObject[],
): Launcher {
  const isPlugAndPlay = folders.some((folder) => existsSync(join(folder, '.pnp.cjs')));
  const refusesNpm = manifests.some(
    ({ devEngines }) => isObject(devEngines) && devEngines.packageManager,
  );
  if (manager === 'pnpm' && (isPlugAndPlay || refusesNpm))
    return { command: 'pnpm', args: ['exec', 'starspec'], folderOption: '--dir' };
  if (manager === 'yarn@berry' && (isPlugAndPlay || refusesNpm)) {
    const topLevel = manifests.findIndex(declaresStarSpec) > 0 ? ['--top-level'] : [];
    return { command: 'yarn', args: ['run', ...topLevel, 'starspec'], folderOption: '--cwd' };
  }
  return { ...NPX, folderOption: '--prefix' };
}

export async function inspectInstallation(root: string): Promise<Installation> {
  const folders = listFolders(root);
  const manifests = folders.map(readManifest).filter((manifest) => manifest !== undefined);
  if (manifests.length === 0) {
    // `--prefix` would also change where npx looks for a global install.
    const advice = `starspec is not a dependency of this project, which has no package.json. Install it on each machine:\n  npm install -g ${SOURCE}`;
    return { launcher: NPX, advice };
  }
  const detected = await detect({
    cwd: root,
    stopDir: folders.at(-1),
    strategies: ['packageManager-field', 'devEngines-field', 'install-metadata', 'lockfile'],
  });
  const manager = detected?.agent ?? 'npm';
  const launcher = chooseLauncher(manager, folders, manifests);
  if (manifests.some(declaresStarSpec)) return { launcher };
  const add = resolveCommand(manager, 'add', ['-D', `starspec@${SOURCE}`]);
  const command = add ? [add.command, ...add.args].join(' ') : `npm install -D ${SOURCE}`;
  return {
    launcher,
    advice: `starspec is not a dependency of this project yet. Add it:\n  ${command}`,
  };
}
