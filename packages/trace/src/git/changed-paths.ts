import { posix } from 'node:path';
import { compareCodes } from '@starspec/compiler/base';
import { runGit } from './git.js';

/**
 * Lists what differs between two commits in the whole repository, by its path from the project root.
 * Without `to`, the other side is the working tree with its untracked files. A submodule is one path.
 */
export function listChangedPaths(root: string, from: string, to: string | undefined): string[] {
  const ask = (...args: string[]): string[] =>
    runGit(root, ['--no-optional-locks', '--no-literal-pathspecs', ...args])
      .toString()
      .split('\0')
      .filter(Boolean);
  const options = ['--name-only', '-z', '--no-renames', '--no-relative', '--no-ext-diff'];
  const changed = [
    ...ask('diff', ...options, '--ignore-submodules=none', from, ...(to ? [to] : []), '--'),
    ...(to ? [] : ask('ls-files', '-z', '--others', '--exclude-standard', '--full-name', ':/')),
  ];
  const [prefix = ''] = ask('rev-parse', '--show-prefix');
  const folder = `/${prefix.replace(/\n$/, '')}`;
  const paths = changed.map((path) => posix.relative(folder, `/${path}`) || '.');
  return [...new Set(paths)].sort(compareCodes);
}
