import { accessSync, constants, lstatSync, renameSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { formatSeries, UsageError } from '@starspec/compiler/base';
import { wrapWriteErrors } from '@starspec/compiler/config';

export interface FileEdit {
  path: string;
  before: Uint8Array;
  after: Uint8Array;
}

export interface FileChanges {
  edits: readonly FileEdit[];
  /** The new path of each file by its old one. Files are moved after they are edited. */
  moves?: ReadonlyMap<string, string>;
}

interface Step {
  path: string;
  undo: () => void;
}

/**
 * Writes over a user's file in place, because a new file would lose its mode, its owner and its
 * links. It is cut to length last, so that its old bytes still fit if the disk fills up.
 */
function overwriteFile(file: string, content: Uint8Array): void {
  writeFileSync(file, content, { flag: 'r+' });
  truncateSync(file, content.length);
}

export function isWritable(file: string): boolean {
  try {
    accessSync(file, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Finds what would stop the changes, without making any. */
export function assertChangeable(root: string, { edits, moves = new Map() }: FileChanges): void {
  for (const path of [...edits.map((edit) => edit.path), ...[...moves.keys()].map(dirname)]) {
    if (!isWritable(resolve(root, path)))
      throw new UsageError(`${path} is read-only.`, 'Make it writable, and run again.');
  }
  for (const to of moves.values()) {
    if (wrapWriteErrors(to, () => lstatSync(resolve(root, to), { throwIfNoEntry: false })))
      throw new UsageError(`${to} exists already.`, 'Move that file, and run again.');
  }
}

/** Returns the paths that could not be put back. */
function undoSteps(steps: readonly Step[]): string[] {
  return steps.toReversed().flatMap(({ path, undo }) => {
    try {
      undo();
      return [];
    } catch {
      return path;
    }
  });
}

/** Makes all the changes, or undoes those that were made and throws a `UsageError`. */
export function changeFiles(root: string, changes: FileChanges): void {
  assertChangeable(root, changes);
  const locate = (path: string): string => resolve(root, path);
  const started: Step[] = [];
  try {
    for (const { path, before, after } of changes.edits) {
      // A write that fails may have changed a part of the file, so it is undone too.
      started.push({ path, undo: () => overwriteFile(locate(path), before) });
      wrapWriteErrors(path, () => overwriteFile(locate(path), after));
    }
    for (const [from, to] of changes.moves ?? []) {
      wrapWriteErrors(to, () => renameSync(locate(from), locate(to)));
      started.push({ path: to, undo: () => renameSync(locate(to), locate(from)) });
    }
  } catch (error) {
    const unrestored = undoSteps(started);
    if (unrestored.length === 0 || !(error instanceof UsageError)) throw error;
    throw new UsageError(
      error.message,
      `Check ${formatSeries(unrestored, 'and')}, which could not be put back, against version control.`,
    );
  }
}
