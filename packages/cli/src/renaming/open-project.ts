import { createDiskSource, getSourceFolders, loadConfig } from '@starspec/compiler/config';
import type { Spec } from '@starspec/compiler/core';
import { Project } from '@starspec/compiler/project';
import type { ProjectFlags } from '../flags/types.js';
import { refuseBecauseOf } from './hooks.js';

/** With one of these errors, some of a file's text is not read, and may hold a reference. */
const UNREAD_TEXT = new Set([
  'unreadable-file',
  'limit-exceeded',
  'merge-conflict',
  'invalid-yaml',
  'invalid-front-matter',
  'invalid-declaration',
  'internal-error',
  'missing-field',
  'unknown-type',
  'tag-syntax',
  'unclosed-tag',
  'unclosed-fence',
  'unopened-tag',
  'unknown-tag',
  'misplaced-tag',
  'invalid-value',
  'unknown-variable',
  'missing-fence',
  'invalid-dbml',
  'invalid-gherkin',
  'invalid-pug',
  'root-id-mismatch',
]);

/** Loads the whole spec, whatever its mode, and refuses one that has text that was not read. */
export async function openForRename(
  flags: ProjectFlags,
): Promise<{ project: Project; spec: Spec; configFiles: string[] }> {
  const { config, files } = await loadConfig({ ...flags, mode: 'full' });
  // Turning such an error off does not make the text readable.
  const rules = Object.entries(config.rules).filter(([code]) => !UNREAD_TEXT.has(code));
  const project = new Project(
    { ...config, rules: Object.fromEntries(rules) },
    createDiskSource(config.root, getSourceFolders(config)),
  );
  const spec = await project.load({ guides: 'needed' });
  const error = spec.findings.find(
    ({ code, severity }) => severity === 'error' && UNREAD_TEXT.has(code),
  );
  if (error) refuseBecauseOf(error, 'An error could hide a reference.');
  return { project, spec, configFiles: files };
}
