import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { starspec, writeFiles } from '../cli.js';
import { lost } from './lost.js';
import { frozen, projectCopy } from './release.js';

const severities = frozen<Record<string, string>>('diagnostics');

test('every code keeps its default severity', () => {
  const manual = readFileSync(new URL('../../docs/diagnostics.md', import.meta.url), 'utf8');
  const rows = [...manual.matchAll(/^\| `([\w-]+)` +\| (\w+) /gm)];
  const now = Object.fromEntries(rows.map(([, code, severity]) => [code, severity]));
  expect(lost(severities, now)).toEqual([]);
});

test("the config's rules can name every code, and a plugin's", async () => {
  const root = projectCopy();
  const codes = [...Object.keys(severities), 'unowned-risk', 'empty-note'];
  const rules = Object.fromEntries(codes.map((code) => [code, 'error']));
  writeFiles(root, { 'starspec.config.json': JSON.stringify({ rules }) });
  const { stdout } = await starspec(['check', '--format', 'json'], root);
  expect(JSON.parse(stdout).diagnostics).toEqual([]);
});
