import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { findRepositoryRoot, toRootRelative } from '@starspec/compiler/config';
import { tryGit } from './git.js';

export interface Repository {
  /** The absolute path where its files are checked out, or would be. */
  top: string;
  /** The options that make git use it. The project's own repository needs none. */
  options: readonly string[];
}

/** A submodule, by its path from the project root and the commit that it is set to. */
export interface Submodule {
  path: string;
  commit: string;
}

export function getProjectRepository(root: string): Repository {
  return { top: findRepositoryRoot(root) ?? root, options: [] };
}

/** Git keeps a submodule's history under its name, even once it is moved or no longer checked out. */
function findStoredHistory(
  root: string,
  parent: Repository,
  commit: string,
  top: string,
): string | undefined {
  const ask = (...args: string[]): string =>
    tryGit(root, [...parent.options, ...args]).output?.toString() ?? '';
  const path = toRootRelative(parent.top, top);
  const name = ask('config', '-z', '--list', '--no-includes', '--blob', `${commit}:.gitmodules`)
    .split('\0')
    .map((entry) => /^submodule\.(.+)\.path\n(.*)$/s.exec(entry))
    .find((match) => match?.[2] === path)?.[1];
  // The name comes from a revision that may not be trusted, so it must not lead elsewhere.
  if (name === undefined || name.split(/[/\\]/).includes('..')) return undefined;
  return resolve(root, ask('rev-parse', '--git-path', `modules/${name}`).trim());
}

/**
 * Finds a local repository that has the commit of a submodule of `parent` at `parentCommit`.
 * Nothing is fetched.
 */
export function findSubmoduleRepository(
  root: string,
  parent: Repository,
  parentCommit: string,
  { path, commit }: Submodule,
): Repository | undefined {
  const top = resolve(root, path);
  const open = (folder: string | undefined): Repository | undefined => {
    if (folder === undefined || !existsSync(folder)) return undefined;
    // Git would otherwise enter the submodule's work tree, which may be gone.
    const options = [`--git-dir=${folder}`, '--work-tree=.'];
    const { output } = tryGit(root, [...options, 'cat-file', '-e', `${commit}^{commit}`]);
    return output && { top, options };
  };
  return open(join(top, '.git')) ?? open(findStoredHistory(root, parent, parentCommit, top));
}

/**
 * Lists the submodules of the working tree that are not checked out, at any depth. The whole
 * repository is searched, because a source folder may be outside the root.
 */
export function listAbsentSubmodules(root: string): Submodule[] {
  const list = (top: string, options: readonly string[]): Submodule[] | undefined =>
    tryGit(top, [...options, '--no-literal-pathspecs', 'ls-files', '--stage', '-z', '--', ':/'])
      .output?.toString()
      .split('\0')
      .flatMap((entry) => {
        const [, commit, path] = /^160000 (\w+) \d\t(.*)$/s.exec(entry) ?? [];
        if (!commit || !path) return [];
        const folder = resolve(top, path);
        const history = join(folder, '.git');
        const inner =
          existsSync(history) && list(folder, [`--git-dir=${history}`, '--work-tree=.']);
        return inner || { path: toRootRelative(root, folder), commit };
      });
  return list(root, []) ?? [];
}
