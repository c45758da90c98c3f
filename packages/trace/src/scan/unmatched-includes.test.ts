import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadConfig } from '@starspec/compiler/config';
import { tempProject } from '#testing/cli.js';
import { listSourceFiles } from './source-files.js';
import { findUnmatchedIncludes } from './unmatched-includes.js';

test('an entry of trace.include that finds nothing is a warning where it is written', async () => {
  const include = ['../test', '../tset', 'notes', '../spec/src', '**/*.js'];
  const top = tempProject({
    'spec/starspec.config.json': JSON.stringify({ trace: { include } }, null, 2),
    'spec/notes/a.md': '',
    'spec/src/a.ts': '',
    'test/a.js': '',
  });
  const { config } = await loadConfig({ root: join(top, 'spec') });
  const findings = findUnmatchedIncludes(config, listSourceFiles(config) ?? []);
  expect(findings.map(({ severity, file, line }) => `${severity} ${file}:${line}`)).toEqual(
    [5, 6, 8].map((line) => `warning starspec.config.json:${line}`),
  );
});
