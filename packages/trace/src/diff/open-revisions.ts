import { createDiskSource, getDocumentFolders } from '@starspec/compiler/config';
import type { Config, Source, Spec } from '@starspec/compiler/core';
import { Project } from '@starspec/compiler/project';
import { createGitSource } from '../git/git-source.js';
import { listAbsentSubmodules } from '../git/submodules.js';
import { recordUnreadSubmodules } from './unread-submodules.js';

export type Revision = ReturnType<typeof recordUnreadSubmodules>;

/**
 * Opens the two sides of a comparison. Without `to`, the newer one is the working tree. `codeFolders`
 * are folders outside the root that may be read too.
 */
export function openRevisions(
  config: Config,
  from: string,
  to: string | undefined,
  codeFolders: readonly string[] = [],
): { older: Revision; newer: Revision; disk: Source } {
  const folders = [...getDocumentFolders(config), ...codeFolders];
  const disk = createDiskSource(config.root, folders);
  const openCommit = (commit: string): Revision => {
    const source = createGitSource(config.root, commit, folders);
    return recordUnreadSubmodules(source, source.missing);
  };
  const newer = to
    ? openCommit(to)
    : recordUnreadSubmodules(disk, listAbsentSubmodules(config.root));
  return { older: openCommit(from), newer, disk };
}

export function loadRevision(config: Config, { source }: Revision): Promise<Spec> {
  return new Project(config, source).load({ guides: 'needed' });
}
