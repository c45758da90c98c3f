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
import { getErrorMessage, UsageError } from '../core/usage-error.js';
import { retryWhileBusy } from './retry.js';

/** Why no file can be written at a path. */
export interface WriteObstacle {
  reason: string;
}

const MAX_NAME_BYTES = 255;

const OBSTACLES: Record<string, string> = {
  ENOTDIR: 'a file stands where one of its folders should be',
  ENAMETOOLONG: 'its name is too long for this disk',
  ELOOP: 'it is a link that loops',
};

const WRITE_ERRORS: Record<string, [cause: string, hint: string]> = {
  ENOSPC: ['the disk is full', 'Free some space'],
  EDQUOT: ['the disk quota is used up', 'Free some space'],
  EFBIG: ['it is over the limit on file size', 'Raise the limit'],
  EROFS: [
    'the disk is read-only',
    'Use "starspec check", which writes nothing, or move the project',
  ],
  EACCES: ['permission is denied', 'Make its folder writable'],
  EPERM: ['permission is denied', 'Make its folder writable, close what holds it open'],
  EBUSY: ['another program holds it open', 'Close that program'],
};

/** Runs a disk operation, and turns its failure into a message that names the file. */
export function wrapWriteErrors<T>(path: string, act: () => T): T {
  try {
    return act();
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    const [cause, hint] = WRITE_ERRORS[code] ?? [getErrorMessage(error), 'Remove the cause'];
    throw new UsageError(
      `Cannot write ${path}: ${cause}.`,
      `${hint}, and run again. No file was left half-written.`,
    );
  }
}

/**
 * The length is checked here because the file system reports a long name only once its parent
 * folder exists.
 */
function isTooLong(path: string): boolean {
  const exceedsLimit = (text: string): boolean => Buffer.byteLength(text) > MAX_NAME_BYTES;
  return exceedsLimit(path) && path.split('/').some(exceedsLimit);
}

/**
 * Returns the bytes of the file at an output's path, an obstacle if no file can be written there,
 * or undefined if the path is free.
 */
export function readOutput(root: string, path: string): Buffer | WriteObstacle | undefined {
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

export function hasContent(root: string, path: string, content: Buffer): boolean {
  const found = readOutput(root, path);
  return Buffer.isBuffer(found) && found.equals(content);
}

/**
 * Creates a `readOutput` for a batch of paths. It remembers which folders are missing and skips the
 * files in them.
 */
export function createOutputReader(root: string): (path: string) => ReturnType<typeof readOutput> {
  const missing = new Map<string, boolean>();
  return (path) => {
    const folder = posix.dirname(path);
    if (!missing.has(folder)) missing.set(folder, readOutput(root, folder) === undefined);
    return missing.get(folder) && !isTooLong(path) ? undefined : readOutput(root, path);
  };
}

/** Returns undefined for anything but a file. */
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
 * Writes every file under a temporary name, runs `between`, and only then renames the files. A full
 * disk thus leaves all the old outputs intact, and no reader sees a partial file.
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
      wrapWriteErrors(path, () => {
        if (!folders.has(folder)) mkdirSync(folder, { recursive: true });
        folders.add(folder);
        staged.push({ path, from, to });
        writeFileSync(from, content);
      });
    }
    between?.();
    for (const { path, from, to } of staged) {
      wrapWriteErrors(path, () => retryWhileBusy(() => renameSync(from, to)));
    }
  } catch (error) {
    removeStaged(root, folders);
    throw error;
  }
}

/** Removes a file, if it exists. */
export function removeFile(root: string, path: string): void {
  wrapWriteErrors(path, () => retryWhileBusy(() => rmSync(resolve(root, path), { force: true })));
}

/** Removes the temporary files that a failed or killed run left behind. */
export function removeStaged(root: string, folders: Iterable<string>): void {
  for (const folder of folders) {
    try {
      for (const name of readdirSync(resolve(root, folder))) {
        if (STAGED.test(name)) rmSync(resolve(root, folder, name));
      }
    } catch {
      // A missing or read-only folder has no temporary files to remove.
    }
  }
}

/**
 * Removes these folders and their ancestors, stopping at one that is not empty or that `within`
 * rejects.
 */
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
      // The folder is not empty, so it stays.
    }
  }
}
