import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Finds the top of the git checkout, worktree or submodule that an absolute path is in. */
export function findRepositoryRoot(start: string): string | undefined {
  for (let folder = start; ; folder = dirname(folder)) {
    if (existsSync(join(folder, '.git'))) return folder;
    if (dirname(folder) === folder) return undefined;
  }
}
