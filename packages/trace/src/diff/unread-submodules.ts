import { isInside } from '@starspec/compiler/base';
import { createListingFilter } from '@starspec/compiler/config';
import type { Source } from '@starspec/compiler/core';
import type { Submodule } from '../git/submodules.js';

/**
 * Wraps a source to record which of the `missing` submodules it is asked about. Most submodules hold
 * code, and only those that the spec reaches into are worth a note.
 */
export function recordUnreadSubmodules(
  source: Source,
  missing: readonly Submodule[],
): { source: Source; unread: Set<Submodule> } {
  const unread = new Set<Submodule>();
  const record = (isWanted: (path: string) => boolean): void => {
    for (const each of missing) if (isWanted(each.path)) unread.add(each);
  };
  const recording: Source = {
    list(folder, ignore) {
      const isListed = createListingFilter(folder, ignore);
      record((path) => isInside(folder, path) || isListed(path));
      return source.list(folder, ignore);
    },
    read(file) {
      record((path) => isInside(file, path));
      return source.read(file);
    },
    kind(file) {
      record((path) => isInside(file, path));
      return source.kind(file);
    },
  };
  return { source: recording, unread };
}

export interface UnreadSubmodules {
  /** All that could not be read on one side or both. */
  paths: string[];
  /** Those of them that may hide a change. */
  changed: string[];
  notes: string[];
}

export function describeUnreadSubmodules(
  before: ReadonlySet<Submodule>,
  after: ReadonlySet<Submodule>,
): UnreadSubmodules {
  const paths = [...new Set([...before, ...after].map(({ path }) => path))].sort();
  const getCommit = (side: ReadonlySet<Submodule>, path: string): string | undefined =>
    [...side].find((each) => each.path === path)?.commit;
  const changed = paths.filter((path) => getCommit(before, path) !== getCommit(after, path));
  const notes = paths.map((path) =>
    changed.includes(path)
      ? `The submodule at ${path} was not compared, because it is not checked out or lacks a commit. Run "git submodule update --init --recursive", and fetch its history.`
      : `The submodule at ${path} was not read, but is at the same commit on both sides.`,
  );
  return { paths, changed, notes };
}
