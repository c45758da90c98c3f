// The one rename that the editor and the command line share. It changes no file.
import type { Finding, Target } from '@starspec/compiler/core';
import type { Project } from '@starspec/compiler/project';
import {
  assertIdIsKept,
  assertIdIsNotShared,
  assertMentionsAreKept,
  assertNoErrors,
  assertReferencesAreKept,
  findNewFindings,
} from './rename-checks.js';
import { previewRename, type RenamePreview } from './rename-preview.js';
import { findRenameEdits, type RenameMention } from './rename-edits.js';
import type { Snapshot } from './snapshot.js';
import type { FileRewrite, Replacement } from './workspace-edit.js';

/** What a rename has to follow outside the spec. Either may throw a `UsageError` to refuse it. */
export interface RenameHooks {
  /** Finds the references in code. The snapshot's open files stand in for what is on disk. */
  findMentions(snapshot: Snapshot): Promise<RenameMention[]>;
  /** Returns the new text of each file that records refs, such as the lock. */
  rewriteRecords(preview: RenamePreview, snapshot: Snapshot): Promise<FileRewrite[]>;
}

interface RenameContext {
  snapshot: Snapshot;
  /** The project that the snapshot's spec was loaded from. */
  project: Project;
  /** Whether the caller can rename files. */
  movesFiles: boolean;
  hooks: RenameHooks;
}

export interface RenamePlan {
  replacement: Replacement;
  preview: RenamePreview;
  /** The warnings that the spec will have, and did not have before. */
  warnings: Finding[];
}

/** Works out a rename, tries it in memory, and throws a `UsageError` if it would break anything. */
export async function planRename(
  target: Target,
  typedName: string,
  { snapshot, project, movesFiles, hooks }: RenameContext,
): Promise<RenamePlan> {
  const name = typedName.normalize('NFC');
  const mentions = await hooks.findMentions(snapshot);
  const edits = findRenameEdits(target, name, { movesFiles, mentions }, snapshot);
  const preview = await previewRename(edits, snapshot, project);
  const warnings = findNewFindings(preview);
  assertNoErrors(warnings);
  assertIdIsKept(target, name, preview);
  assertIdIsNotShared(target, name, preview);
  assertReferencesAreKept(preview);
  assertMentionsAreKept(mentions, edits, preview);
  const rewrites = await hooks.rewriteRecords(preview, snapshot);
  return { replacement: { ...edits, rewrites }, preview, warnings };
}
