// Opens the two sides of a change, and compares their specs if they may differ.
import { isInside } from '@starspec/compiler/base';
import type { Config, Source, Spec } from '@starspec/compiler/core';
import { groupGlobsByLevel } from '../common/globs.js';
import { diffSpecs, type Diff } from '../diff/diff.js';
import { loadRevision, openRevisions, type Revision } from '../diff/open-revisions.js';
import { describeUnreadSubmodules, type UnreadSubmodules } from '../diff/unread-submodules.js';
import { listChangedPaths } from '../git/changed-paths.js';
import { sortChangedFiles, type ChangedFiles } from './changed-files.js';

export interface Side {
  spec: Spec;
  source: Source;
}

export interface Sides {
  older: Side;
  newer: Side;
  files: ChangedFiles;
  diff: Diff;
  submodules: UnreadSubmodules;
}

const NO_DIFF: Diff = {
  changes: [],
  affected: { dependents: [], code: [], tests: [] },
  unreadable: [],
};

/** Lists the folders above the root in which something changed, if `trace.include` leaves the root. */
function listOuterFolders(paths: readonly string[], { trace }: Config): string[] {
  if (groupGlobsByLevel(trace.include ?? []).every(([levels]) => levels === 0)) return [];
  return [...new Set(paths.flatMap((path) => /^\.\.(?:\/\.\.)*(?=\/)/.exec(path)?.[0] ?? []))];
}

/** `spec` is that of the working tree, which is the newer side unless `to` is a commit. */
export async function openSides(spec: Spec, from: string, to: string | undefined): Promise<Sides> {
  const { config } = spec;
  const paths = listChangedPaths(config.root, from, to);
  const { older, newer, disk } = openRevisions(config, from, to, listOuterFolders(paths, config));
  const files = sortChangedFiles(paths, [older.source, newer.source], config);
  const loadUnlessSame = (
    revision: Revision,
    known: Spec,
    changed: ChangedFiles,
  ): Promise<Spec> | Spec =>
    // Git says nothing about a document that it ignores.
    !changed.mayChangeSpec && known.documents.every(({ path }) => revision.source.kind(path))
      ? known
      : loadRevision(config, revision);
  const after = to
    ? await loadUnlessSame(
        newer,
        spec,
        sortChangedFiles(
          listChangedPaths(config.root, to, undefined),
          [newer.source, disk],
          config,
        ),
      )
    : spec;
  const before = await loadUnlessSame(older, after, files);
  const submodules = describeUnreadSubmodules(older.unread, newer.unread);
  const diff =
    before === after ? NO_DIFF : diffSpecs(before, after, [], { skippedFolders: submodules.paths });
  const isChanged = (file: string): boolean => paths.some((path) => isInside(file, path));
  return {
    older: { spec: before, source: older.source },
    newer: { spec: after, source: newer.source },
    files,
    // A broken file that the change leaves alone hides nothing about the change.
    diff: { ...diff, unreadable: diff.unreadable.filter(isChanged) },
    submodules,
  };
}
