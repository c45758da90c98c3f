import { formatCount, UsageError } from '@starspec/compiler/base';
import { getConfiguredFolders, loadConfig, type ConfigOptions } from '@starspec/compiler/config';
import { finaliseFindings, type Source } from '@starspec/compiler/core';
import { decodeLeniently } from '../common/file-text.js';
import { listChangedPaths } from '../git/changed-paths.js';
import { resolveCommitRange } from '../git/git.js';
import { scanProject } from '../scan/scan.js';
import { listSourceFiles } from '../scan/source-files.js';
import { findUnmatchedIncludes } from '../scan/unmatched-includes.js';
import type { Change } from './changes.js';
import { diffSpecs, type Diff, type DiffOptions } from './diff.js';
import { loadRevision, openRevisions } from './open-revisions.js';
import { describeUnreadSubmodules } from './unread-submodules.js';

export interface Comparison extends Diff {
  /** The commits that were compared. `to` is null for the working tree. */
  from: string;
  to: string | null;
  /** Warnings about what the comparison may have missed. */
  notes: string[];
  /** With `hideInternal`, how many changes and unreadable files were left out. */
  hidden?: { changes: number; unreadable: number };
}

export interface ComparisonResult {
  /** What to print, which with `hideInternal` is not everything. */
  shown: Comparison;
  /** Every change, which decides the exit status. */
  whole: Diff;
  /** How many source files differ, which this comparison does not look into. */
  changedSourceFiles: number;
}

function readTextIfExists(source: Source, path: string): string | undefined {
  return source.kind(path) === 'file' ? decodeLeniently(source.read(path)) : undefined;
}

/** Says what was left out, so that a short list is not taken for the whole. */
function describeHidden(changes: readonly Change[], unreadable: number): string[] {
  const breaking = changes.filter((change) => change.breaking).length;
  const tally =
    formatCount(changes.length, 'change') + (breaking > 0 ? ` (${breaking} breaking)` : '');
  const files = formatCount(unreadable, 'internal file');
  return [
    ...(changes.length > 0 ? [`Internal text is left out, with ${tally}.`] : []),
    ...(unreadable > 0 ? [`${files} did not parse on one side, and could not be compared.`] : []),
  ].map((note) => `${note} "starspec diff" in a terminal shows it.`);
}

function findHiddenChanges(whole: Diff, shown: Diff): Change[] {
  const visible = new Set(shown.changes.map(({ change, ref }) => `${change} ${ref}`));
  return whole.changes.filter(({ change, ref }) => !visible.has(`${change} ${ref}`));
}

/**
 * Compares two revisions, or one with the working tree. Both are read with the working tree's
 * config, because a config is code, and code from an untrusted branch must not run.
 */
export async function compareRevisions(
  first: string,
  second: string | undefined,
  options: ConfigOptions & DiffOptions,
): Promise<ComparisonResult> {
  const { config, files } = await loadConfig({ ...options, mode: 'full' });
  const { from, to } = resolveCommitRange(config.root, first, second);
  const { older, newer, disk } = openRevisions(config, from, to);
  const before = await loadRevision(config, older);
  const after = await loadRevision(config, newer);
  const submodules = describeUnreadSubmodules(older.unread, newer.unread);
  if (before.documents.length + after.documents.length + submodules.paths.length === 0) {
    const hint = `Looked in ${getConfiguredFolders(config).join(', ')}. Check --root and --content.`;
    throw new UsageError('Neither revision has any documents.', hint);
  }

  const code = listSourceFiles(config) ?? [];
  const { markers } = await scanProject(after, code);
  const compare = (hideInternal: boolean): Diff =>
    diffSpecs(before, after, markers, {
      depth: options.depth,
      hideInternal,
      skippedFolders: submodules.paths,
    });
  const whole = compare(false);
  const diff = options.hideInternal ? compare(true) : whole;
  // A revision without documents predates the project, so its missing config is not worth a note.
  const sides = [before, after].filter(({ documents }) => documents.length > 0);
  const changedConfigFiles = files.filter((file) =>
    sides.some(({ source }) => readTextIfExists(source, file) !== readTextIfExists(disk, file)),
  );
  // An error such as an unclosed tag can make items look removed.
  const changed = new Set(diff.changes.map(({ file }) => file));
  const filesWithErrors = [...before.findings, ...after.findings].flatMap(({ severity, file }) =>
    severity === 'error' && changed.has(file) ? file : [],
  );
  const hiddenChanges = findHiddenChanges(whole, diff);
  const hidden = {
    changes: hiddenChanges.length,
    unreadable: whole.unreadable.length - diff.unreadable.length,
  };
  const notes = [
    ...describeHidden(hiddenChanges, hidden.unreadable),
    ...[...new Set(filesWithErrors)].map(
      (file) => `${file} has errors on one side, which may look like changes.`,
    ),
    ...diff.unreadable.map((file) => `${file} does not parse on one side, and was not compared.`),
    ...submodules.notes,
    ...changedConfigFiles.map(
      (file) =>
        `${file} differs. Both sides were read with the working tree's folders and variables.`,
    ),
    ...finaliseFindings(findUnmatchedIncludes(config, code), config.rules).map(
      ({ message }) => message,
    ),
  ];
  const addSubmodules = (each: Diff): Diff => ({
    ...each,
    unreadable: [...each.unreadable, ...submodules.changed],
  });
  const changedPaths = new Set(listChangedPaths(config.root, from, to));
  const isCode = (file: string): boolean => !after.documentAt(file) && !files.includes(file);
  return {
    changedSourceFiles: code.filter((file) => changedPaths.has(file) && isCode(file)).length,
    shown: {
      from,
      to: to ?? null,
      ...addSubmodules(diff),
      notes,
      ...(options.hideInternal && { hidden }),
    },
    whole: addSubmodules(whole),
  };
}
