import type { Command } from 'commander';
import { UsageError } from '@starspec/compiler/base';
import { loadConfig } from '@starspec/compiler/config';
import { summarise } from '@starspec/compiler/core';
import { createContentOption } from '../flags/options.js';
import type { ProjectFlags } from '../flags/types.js';
import { printDiagnostics } from '../report/print.js';
import { createDraftFiles } from '../scaffold/drafts.js';
import { resolveScaffoldKind } from '../scaffold/kinds.js';
import { loadSpecWithoutGuides } from '../scaffold/load-spec.js';
import { ProjectFiles } from '../scaffold/project-files.js';

export interface NewFlags extends ProjectFlags {
  title?: string;
  for?: string[];
  artifact?: boolean;
}

export async function runNewCommand(type: string, id: string, flags: NewFlags): Promise<void> {
  // The full spec is loaded because journal mode would hide documents whose ids are already taken.
  const { config } = await loadConfig({ ...flags, mode: 'full' });
  const spec = await loadSpecWithoutGuides(config);
  const drafts = createDraftFiles(
    resolveScaffoldKind(type, flags.artifact === true, spec),
    id,
    flags,
    spec,
  );
  const files = new ProjectFiles(config.root);
  const taken = drafts.find(({ path }) => files.has(path));
  if (taken) throw new UsageError(`${taken.path} exists already.`, 'Choose another id.');

  // The drafts are compiled before anything is written, so that the compiler validates the id and
  // the links.
  const texts = Object.fromEntries(drafts.map(({ path, text }) => [path, text]));
  const { findings, source } = await loadSpecWithoutGuides(config, texts);
  const own = findings.filter(({ file }) => Object.hasOwn(texts, file));
  const error = own.find(({ severity }) => severity === 'error');
  if (error) throw new UsageError(`${error.file} was not written: ${error.message}`, error.hint);

  for (const { path, text } of drafts) files.create(path, text);
  if (own.length > 0) {
    printDiagnostics(summarise(drafts.length, own), { source, stream: process.stderr });
  }
}

export function declareCommand(command: Command): void {
  command
    .addOption(createContentOption())
    .option('--title <title>', 'its title (default: the id as words)')
    .option('--for <refs...>', 'the documents that it builds on, as type/id')
    .option('--artifact', 'write a story as Markdown, or a feature as Gherkin')
    .action(runNewCommand);
}
