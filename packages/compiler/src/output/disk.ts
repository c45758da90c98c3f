import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { dirname, posix, resolve, sep } from 'node:path';
import type { FileContent } from '../core/output-file.js';
import { messageOf, UsageError } from '../core/usage-error.js';

/** Why no file can be written at a path. */
export interface Obstacle {
  reason: string;
}

const MAX_NAME_BYTES = 255;

const OBSTACLES: Record<string, string> = {
  ENOTDIR: 'a file stands where one of its folders should be',
  ENAMETOOLONG: 'its name is too long for this disk',
  ELOOP: 'it is a link that loops',
};

const FAULTS: Record<string, [cause: string, hint: string]> = {
  ENOSPC: ['the disk is full', 'Free some space'],
  EDQUOT: ['the disk quota is used up', 'Free some space'],
  EFBIG: ['it is over the limit on file size', 'Raise the limit'],
  EROFS: [
    'the disk is read-only',
    'Use "starspec check", which writes nothing, or move the project',
  ],
  EACCES: ['permission is denied', 'Make its folder writable'],
  EPERM: ['permission is denied', 'Make its folder writable, close what holds it open'],
};

/** Runs a disk operation, and turns its failure into a message that names the file. */
export function writing<T>(path: string, act: () => T): T {
  try {
    return act();
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    const [cause, hint] = FAULTS[code] ?? [messageOf(error), 'Remove the cause'];
    throw new UsageError(
      `Cannot write ${path}: ${cause}.`,
      `${hint}, and run again. No file was left half-written.`,
    );
  }
}

/** The disk does not judge a name's length until the folder above it exists. */
function isTooLong(path: string): boolean {
  const tooLong = (text: string): boolean => Buffer.byteLength(text) > MAX_NAME_BYTES;
  return tooLong(path) && path.split('/').some(tooLong);
}

/** What is at an output's path now: a file's bytes, something else, or nothing. */
export function readOutput(root: string, path: string): Buffer | Obstacle | undefined {
  const file = resolve(root, path);
  try {
    return statSync(file).isFile()
      ? readFileSync(file)
      : { reason: 'a folder or a device has its name' };
  } catch (error) {
    const code = isTooLong(path) ? 'ENAMETOOLONG' : ((error as NodeJS.ErrnoException).code ?? '');
    if (code === 'ENOENT') return undefined;
    return { reason: OBSTACLES[code] ?? `it cannot be opened (${code})` };
  }
}

/** `readOutput` for many paths at one moment. It does not look into a folder that is not there. */
export function outputReader(root: string): (path: string) => ReturnType<typeof readOutput> {
  const missing = new Map<string, boolean>();
  return (path) => {
    const folder = posix.dirname(path);
    if (!missing.has(folder)) missing.set(folder, readOutput(root, folder) === undefined);
    return missing.get(folder) && !isTooLong(path) ? undefined : readOutput(root, path);
  };
}

/** Undefined for anything but a file. */
export function statOutput(root: string, path: string): Stats | undefined {
  try {
    const stats = statSync(resolve(root, path), { throwIfNoEntry: false });
    return stats?.isFile() ? stats : undefined;
  } catch {
    return undefined;
  }
}

const STAGED = /^\.starspec-\d+-\d+\.tmp$/;

/**
 * Writes every file beside its place, runs `between`, and only then renames them. So a full disk
 * leaves all the old outputs, and a reader never sees part of a file.
 */
export function replaceFiles(
  root: string,
  files: readonly { path: string; content: FileContent }[],
  between?: () => void,
): void {
  const folders = new Set<string>();
  const staged: { path: string; from: string; to: string }[] = [];
  try {
    for (const { path, content } of files) {
      const to = resolve(root, path);
      const folder = dirname(to);
      const from = `${folder}${sep}.starspec-${process.pid}-${staged.length}.tmp`;
      writing(path, () => {
        if (!folders.has(folder)) mkdirSync(folder, { recursive: true });
        folders.add(folder);
        staged.push({ path, from, to });
        writeFileSync(from, content);
      });
    }
    between?.();
    for (const { path, from, to } of staged) writing(path, () => renameSync(from, to));
  } catch (error) {
    removeStaged(root, folders);
    throw error;
  }
}

/** Clears away what a run that failed or was killed had not yet renamed. */
export function removeStaged(root: string, folders: Iterable<string>): void {
  for (const folder of folders) {
    try {
      for (const name of readdirSync(resolve(root, folder))) {
        if (STAGED.test(name)) rmSync(resolve(root, folder, name));
      }
    } catch {
      // A folder that is gone or read-only holds nothing of ours to clear.
    }
  }
}

/** Removes these folders, and those above them, for as long as they are empty and `within` holds. */
export function removeEmptyFolders(
  root: string,
  folders: Iterable<string>,
  within: (folder: string) => boolean,
): void {
  for (const start of folders) {
    try {
      for (let folder = start; within(folder); folder = posix.dirname(folder)) {
        rmdirSync(resolve(root, folder));
      }
    } catch {
      // It still holds something.
    }
  }
}
