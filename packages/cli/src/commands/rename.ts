import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { wrapWriteErrors } from '@starspec/compiler/config';
import { planRename, Snapshot, type RenamePlan } from '@starspec/lsp';
import { resolveTargetArgument } from '@starspec/trace';
import { assertChangeable, changeFiles, type FileEdit } from '../disk/change-files.js';
import { createContentOption, createFormatOption } from '../flags/options.js';
import { REPORT_FORMATS, type ProjectFlags, type ReportFormat } from '../flags/types.js';
import { encodeLike } from '../renaming/encode.js';
import { RENAME_HOOKS } from '../renaming/hooks.js';
import { findLeftovers } from '../renaming/leftovers.js';
import { openForRename } from '../renaming/open-project.js';
import { createRenameReport, formatRenameReport } from '../renaming/report.js';
import { printJson, printLines } from '../tracing/output.js';

interface RenameFlags extends ProjectFlags {
  format: ReportFormat;
  dryRun?: boolean;
}

function listFileEdits({ preview, replacement }: RenamePlan, snapshot: Snapshot): FileEdit[] {
  const edited = [...preview.texts].map(([path, { after }]) => ({ path, text: after }));
  return [...edited, ...(replacement.rewrites ?? [])].map(({ path, text }) => {
    const file = resolve(snapshot.spec.config.root, path);
    const before = wrapWriteErrors(path, () => readFileSync(file));
    return { path, before, after: encodeLike(path, before, snapshot.text(path).text, text) };
  });
}

async function runRenameCommand(ref: string, id: string, flags: RenameFlags): Promise<void> {
  const { project, spec, configFiles } = await openForRename(flags);
  const target = resolveTargetArgument(ref, spec);
  const snapshot = new Snapshot(spec, new Map());
  const context = { snapshot, project, movesFiles: true, hooks: RENAME_HOOKS };
  const plan = await planRename(target, id, context);
  const leftovers = findLeftovers(plan, snapshot, configFiles);
  const changes = { edits: listFileEdits(plan, snapshot), moves: plan.preview.moves };
  if (flags.dryRun) assertChangeable(spec.config.root, changes);
  else changeFiles(spec.config.root, changes);

  const report = createRenameReport(target.ref, plan, leftovers, !flags.dryRun);
  if (flags.format === 'json') return printJson(report);
  const editsCode = plan.replacement.spots.some(({ path }) => !spec.documentAt(path));
  printLines(() => formatRenameReport(report, editsCode));
}

export function declareCommand(command: Command): void {
  command
    .addOption(createContentOption())
    .option('--dry-run', 'list the changes, and write nothing')
    .addOption(createFormatOption(REPORT_FORMATS))
    .action(runRenameCommand);
}
