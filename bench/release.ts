import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { tempProject } from '../testing/cli.js';
import { run } from './process.js';
import { REPOSITORY } from './workspace.js';

/** The commit of the release that times are compared with. */
export const RELEASE = '7293780';

/** Takes the release from git history, and installs and builds it in a temporary folder. */
export async function buildRelease(): Promise<string> {
  const root = tempProject();
  const archive = join(root, 'release.tar');
  await run('git', ['archive', '--output', archive, RELEASE], REPOSITORY);
  await run('tar', ['-xf', archive], root);
  rmSync(archive);
  // Its own `prepare` script would also write type declarations, which are slow and not needed.
  await run('pnpm', ['install', '--frozen-lockfile', '--ignore-scripts'], root);
  await run(process.execPath, [join('scripts', 'bundle.js')], root);
  return root;
}
