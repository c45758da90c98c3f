import { loadConfig } from '@starspec/compiler/config/load.js';
import { summarise } from '@starspec/compiler/core/diagnostic.js';
import { UsageError } from '@starspec/compiler/core/usage-error.js';
import type { NewFlags } from '../declarations/scaffold.js';
import { printDiagnostics } from '../report/print.js';
import { draftFiles } from '../scaffold/drafts.js';
import { kindNamed } from '../scaffold/kinds.js';
import { ownSpec } from '../scaffold/own-spec.js';
import { ProjectFiles } from '../scaffold/project-files.js';

export async function newDocument(type: string, id: string, flags: NewFlags): Promise<void> {
  // Journal mode would hide the documents whose ids are taken.
  const { config } = await loadConfig({ ...flags, mode: 'full' });
  const spec = await ownSpec(config);
  const drafts = draftFiles(kindNamed(type, flags.artifact === true, spec), id, flags, spec);
  const files = new ProjectFiles(config.root);
  const taken = drafts.find(({ path }) => files.has(path));
  if (taken) throw new UsageError(`${taken.path} exists already.`, 'Choose another id.');

  // The compiler has the last word on an id and its links, before anything is written.
  const texts = Object.fromEntries(drafts.map(({ path, text }) => [path, text]));
  const { findings, source } = await ownSpec(config, texts);
  const own = findings.filter(({ file }) => Object.hasOwn(texts, file));
  const error = own.find(({ severity }) => severity === 'error');
  if (error) throw new UsageError(`${error.file} was not written: ${error.message}`, error.hint);

  for (const { path, text } of drafts) files.create(path, text);
  if (own.length > 0) {
    printDiagnostics(summarise(drafts.length, own), { source, stream: process.stderr });
  }
}
