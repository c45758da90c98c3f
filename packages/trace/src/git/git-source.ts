import { posix } from 'node:path';
import { compareCodes, groupBy, isInside, MAX_FILE_BYTES } from '@starspec/compiler/base';
import {
  assertWithinSizeLimit,
  createListingFilter,
  createMissingFileError,
} from '@starspec/compiler/config';
import type { Source } from '@starspec/compiler/core';
import { runGit } from './git.js';
import {
  findSubmoduleRepository,
  getProjectRepository,
  type Repository,
  type Submodule,
} from './submodules.js';

interface Blob {
  id: string;
  size: number;
  link: boolean;
  repository: Repository;
}

const TEXT = /\.(mdoc|md|ya?ml|json|feature|bib)$/i;

interface Tree {
  /** The files, keyed by their paths relative to the project root. */
  blobs: Map<string, Blob>;
  /** The submodules whose commits are in no local repository. */
  missing: Submodule[];
}

/** Lists the files of a commit that are in the root or `folders`, with those of its submodules. */
function listTree(root: string, commit: string, folders: readonly string[]): Tree {
  const tree: Tree = { blobs: new Map(), missing: [] };
  const outside = folders.filter((each) => each.startsWith('../'));
  const add = (
    repository: Repository,
    revision: string,
    prefix: string,
    paths: readonly string[],
  ): void => {
    const args = ['--literal-pathspecs', 'ls-tree', '-r', '-l', '-z', revision, '--', ...paths];
    for (const entry of runGit(root, [...repository.options, ...args])
      .toString()
      .split('\0')) {
      const [, mode, id, size, name] = /^(\d+) \w+ (\w+) +(\S+)\t(.*)$/s.exec(entry) ?? [];
      if (!id || !name) continue;
      const path = posix.join(prefix, name);
      if (mode === '160000') {
        const submodule = { path, commit: id };
        const inner = findSubmoduleRepository(root, repository, revision, submodule);
        if (inner) add(inner, id, path, []);
        else tree.missing.push(submodule);
      } else if (!path.startsWith('../') || outside.some((folder) => isInside(path, folder))) {
        const blob = { id, size: Number(size), link: mode === '120000', repository };
        tree.blobs.set(path.normalize('NFC'), blob);
      }
    }
  };
  // Git lists nothing for a path inside a submodule, so each outside folder is listed from its top.
  const tops = outside.map((folder) => /^(?:\.\.\/)+[^/]+/.exec(folder)?.[0] ?? folder);
  add(getProjectRepository(root), commit, '.', ['.', ...tops]);
  return tree;
}

/** Reads many blobs with one process for each repository. */
function fetchInto(contents: Map<string, Buffer>, root: string, blobs: readonly Blob[]): void {
  const wanted = blobs.filter(({ id, size }) => !contents.has(id) && size <= MAX_FILE_BYTES);
  for (const [{ options }, group] of groupBy(wanted, ({ repository }) => repository)) {
    const ids = group.map(({ id }) => `${id}\n`).join('');
    const output = runGit(root, [...options, 'cat-file', '--batch'], ids);
    let offset = 0;
    for (const { id, size } of group) {
      const start = output.indexOf('\n', offset) + 1;
      contents.set(id, output.subarray(start, start + size));
      offset = start + size + 1;
    }
  }
}

/**
 * Reads the project as it is in a commit, without a checkout. `root` may be any folder of the
 * repository. `folders` are the config's source folders, and those outside the root (`../spec`) are
 * read as well. `missing` lists the submodules that could not be read.
 */
export function createGitSource(
  root: string,
  commit: string,
  folders: readonly string[] = [],
): Source & { missing: Submodule[] } {
  const { blobs, missing } = listTree(root, commit, folders);
  const contents = new Map<string, Buffer>();

  // A symbolic link stands for the file or folder that it points at, if that is in the project.
  const links = [...blobs].filter(([, { link }]) => link);
  fetchInto(
    contents,
    root,
    links.map(([, blob]) => blob),
  );
  for (const [path] of links) blobs.delete(path);
  const real = [...blobs];
  const aliases: Submodule[] = [];
  for (const [path, { id }] of links) {
    const linkText = contents.get(id)?.toString() ?? '';
    const target = posix.join(posix.dirname(path), linkText).replace(/\/$/, '');
    // The disk source does not list files twice when a link leads back into a source folder, so
    // this source must not either.
    const repeats =
      !blobs.has(target) && folders.some((f) => isInside(path, f) && isInside(target, f));
    if (posix.isAbsolute(linkText) || isInside(path, target) || repeats) continue;
    for (const [file, blob] of real) {
      if (isInside(file, target)) blobs.set(path + file.slice(target.length), blob);
    }
    for (const submodule of missing) {
      if (!isInside(submodule.path, target) && !isInside(target, submodule.path)) continue;
      aliases.push({ ...submodule, path: path + submodule.path.slice(target.length) });
    }
  }

  const knownFolders = new Set(['.']);
  for (const path of blobs.keys()) {
    for (let up = posix.dirname(path); !knownFolders.has(up); up = posix.dirname(up))
      knownFolders.add(up);
  }

  return {
    missing: [...missing, ...aliases],
    list(folder, ignore) {
      const paths = [...blobs.keys()]
        .filter(createListingFilter(folder, ignore))
        .sort(compareCodes);
      // The listed files are about to be read, so they are fetched in one batch.
      const texts = paths.flatMap((path) => (TEXT.test(path) ? (blobs.get(path) ?? []) : []));
      fetchInto(contents, root, texts);
      return paths;
    },
    read(path) {
      const blob = blobs.get(path.normalize('NFC'));
      if (!blob) throw createMissingFileError();
      assertWithinSizeLimit(blob.size);
      fetchInto(contents, root, [blob]);
      return contents.get(blob.id) ?? Buffer.alloc(0);
    },
    kind(path) {
      const name = path.normalize('NFC');
      return blobs.has(name) ? 'file' : knownFolders.has(name) ? 'folder' : undefined;
    },
  };
}
