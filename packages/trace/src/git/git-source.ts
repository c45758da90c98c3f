import { posix } from 'node:path';
import { MAX_FILE_BYTES } from '@starspec/compiler/core/limits.js';
import { compareCodes } from '@starspec/compiler/core/order.js';
import { isInside } from '@starspec/compiler/core/paths.js';
import type { Source } from '@starspec/compiler/core/source.js';
import { missingFile, refuseLarge } from '@starspec/compiler/sources/errors.js';
import { listedIn } from '@starspec/compiler/sources/listing.js';
import { git } from './git.js';

interface Blob {
  id: string;
  size: number;
  link: boolean;
}

const TEXT = /\.(mdoc|md|ya?ml|json|feature|bib)$/i;

/** The files of a commit that lie in `folders`, by their paths from `root`. */
function blobsOf(root: string, commit: string, folders: readonly string[]): Map<string, Blob> {
  const blobs = new Map<string, Blob>();
  const args = ['--literal-pathspecs', 'ls-tree', '-r', '-l', '-z', commit, '--', ...folders];
  for (const entry of git(root, args).toString().split('\0')) {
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
  const output = git(root, ['cat-file', '--batch'], wanted.map(({ id }) => `${id}\n`).join(''));
  let offset = 0;
  for (const { id, size } of wanted) {
    const start = output.indexOf('\n', offset) + 1;
    contents.set(id, output.subarray(start, start + size));
    offset = start + size + 1;
  }
}

/**
 * The project as a commit has it, without a checkout. `root` may be any folder of the repository.
 * Of `folders`, the config's source folders, those beside the root (`../spec`) are read as well.
 */
export function gitSource(root: string, commit: string, folders: readonly string[] = []): Source {
  const blobs = blobsOf(root, commit, ['.', ...folders.filter((each) => each.startsWith('../'))]);
  const contents = new Map<string, Buffer>();

  // A link stands for the file or folder that it names, if that is in the project.
  const links = [...blobs].filter(([, { link }]) => link);
  fetchInto(
    contents,
    root,
    links.map(([, blob]) => blob),
  );
  for (const [path] of links) blobs.delete(path);
  const real = [...blobs];
  for (const [path, { id }] of links) {
    const written = contents.get(id)?.toString() ?? '';
    const target = posix.join(posix.dirname(path), written).replace(/\/$/, '');
    // The disk's listing does not repeat a source folder that a link leads back into.
    const repeats =
      !blobs.has(target) && folders.some((f) => isInside(path, f) && isInside(target, f));
    if (posix.isAbsolute(written) || isInside(path, target) || repeats) continue;
    for (const [file, blob] of real) {
      if (isInside(file, target)) blobs.set(path + file.slice(target.length), blob);
    }
  }

  const known = new Set(['.']);
  for (const path of blobs.keys()) {
    for (let up = posix.dirname(path); !known.has(up); up = posix.dirname(up)) known.add(up);
  }

  return {
    list(folder, ignore) {
      const paths = [...blobs.keys()].filter(listedIn(folder, ignore)).sort(compareCodes);
      // What is listed is about to be read.
      const texts = paths.flatMap((path) => (TEXT.test(path) ? (blobs.get(path) ?? []) : []));
      fetchInto(contents, root, texts);
      return paths;
    },
    read(path) {
      const blob = blobs.get(path.normalize('NFC'));
      if (!blob) throw missingFile();
      refuseLarge(blob.size);
      fetchInto(contents, root, [blob]);
      return contents.get(blob.id) ?? Buffer.alloc(0);
    },
    kind(path) {
      const name = path.normalize('NFC');
      return blobs.has(name) ? 'file' : known.has(name) ? 'folder' : undefined;
    },
  };
}
