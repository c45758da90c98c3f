import { posix } from 'node:path';
import { compareCodes, isInside, MAX_FILE_BYTES } from '@starspec/compiler/base';
import {
  assertWithinSizeLimit,
  createListingFilter,
  createMissingFileError,
} from '@starspec/compiler/config';
import type { Source } from '@starspec/compiler/core';
import { runGit } from './git.js';

interface Blob {
  id: string;
  size: number;
  link: boolean;
}

const TEXT = /\.(mdoc|md|ya?ml|json|feature|bib)$/i;

/** Lists the files of a commit that are in `folders`, keyed by their paths relative to `root`. */
function listBlobs(root: string, commit: string, folders: readonly string[]): Map<string, Blob> {
  const blobs = new Map<string, Blob>();
  const args = ['--literal-pathspecs', 'ls-tree', '-r', '-l', '-z', commit, '--', ...folders];
  for (const entry of runGit(root, args).toString().split('\0')) {
    const [, mode, id, size, path] = /^(\d+) blob (\w+) +(\d+)\t(.*)$/s.exec(entry) ?? [];
    if (!id || !path) continue;
    blobs.set(path.normalize('NFC'), { id, size: Number(size), link: mode === '120000' });
  }
  return blobs;
}

/** Reads many blobs with one process. */
function fetchInto(contents: Map<string, Buffer>, root: string, blobs: readonly Blob[]): void {
  const wanted = blobs.filter(({ id, size }) => !contents.has(id) && size <= MAX_FILE_BYTES);
  if (wanted.length === 0) return;
  const output = runGit(root, ['cat-file', '--batch'], wanted.map(({ id }) => `${id}\n`).join(''));
  let offset = 0;
  for (const { id, size } of wanted) {
    const start = output.indexOf('\n', offset) + 1;
    contents.set(id, output.subarray(start, start + size));
    offset = start + size + 1;
  }
}

/**
 * Reads the project as it is in a commit, without a checkout. `root` may be any folder of the
 * repository. `folders` are the config's source folders, and those outside the root (`../spec`) are
 * read as well.
 */
export function createGitSource(
  root: string,
  commit: string,
  folders: readonly string[] = [],
): Source {
  const blobs = listBlobs(root, commit, ['.', ...folders.filter((each) => each.startsWith('../'))]);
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
  }

  const knownFolders = new Set(['.']);
  for (const path of blobs.keys()) {
    for (let up = posix.dirname(path); !knownFolders.has(up); up = posix.dirname(up))
      knownFolders.add(up);
  }

  return {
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
