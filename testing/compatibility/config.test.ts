import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { type Files, tempProject } from '../cli.js';
import { lost } from './lost.js';
import { frozen, V1 } from './release.js';
import { evaluate } from './script.js';

const EVERY_KEY = readFileSync(join(V1, 'every-key.config.js'), 'utf8');
const ROLE = readFileSync(join(V1, 'project/content/roles/gardener.role.mdoc'), 'utf8');
const was = frozen<{ defaults: object; everyKey: object }>('config');

function load(files: Files) {
  return evaluate<{ config: object; codes: string[] }>(`
    const { check } = await import('starspec');
    const { spec, summary } = await check({ root: ${JSON.stringify(tempProject(files))} });
    return { config: spec.config, codes: summary.diagnostics.map(({ code }) => code) };
  `);
}

const loadWith = (config: string) =>
  load({ 'starspec.config.js': config, 'documents/gardener.role.mdoc': ROLE });

test('every key is still known, and reaches the config', async () => {
  const { config, codes } = await loadWith(EVERY_KEY);
  expect(codes).toEqual([]);
  expect(lost(was.everyKey, config)).toEqual([]);
});

test('a nested key that is not known is still reported', async () => {
  const { codes } = await loadWith(EVERY_KEY.replace('groupByDomain', 'nonsense'));
  expect(codes).toEqual(['unknown-config-key']);
});

test('the defaults are the same', async () => {
  const { config } = await load({ 'content/gardener.role.mdoc': ROLE });
  expect(lost(was.defaults, config)).toEqual([]);
});
