// The files that docs/plugins.md shows do what that page says, through the built CLI and an editor.
import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import type { CompletionItem, Location } from 'vscode-languageserver';
import { readTree, starspec, writeFiles } from './cli.js';
import { openEditor } from './editor.js';
import { examplesOf } from './guide-examples.js';
import { load } from './project.js';
import { repository } from './tracing.js';

const PAGE = readFileSync(new URL('../docs/plugins.md', import.meta.url), 'utf8');
const { files } = examplesOf('plugins', (await load({})).spec.registry, PAGE);
const FEATURE = 'content/features/lend.feature.mdoc';
const STANDARD = 'docs/standards/safety.md';

test('the tag and the reader show in page, bundle, search, context and diff', async () => {
  const root = await repository(files);
  const ask = async (line: string) => {
    const { status, stdout, stderr } = await starspec(line.split(' '), root);
    expect(status, stdout + stderr).toBe(0);
    return stdout;
  };
  await ask('compile --strict');
  const output = readTree(root);
  expect(output['src/content/docs/features/lend.mdx']).toMatch(/## Risks[^]*id="lost-tool"/);
  expect(output['src/content/docs/risks.mdx']).toContain('lost chainsaw');
  expect(output['src/content/docs/standards/safety.mdx']).toContain('id="SAFE-1"');
  expect(output['src/sidebar.json']).toMatch(/\/standards\/safety[^]*\/starspec\/tag\/risk/);
  expect(output['dist/bundles/aggregate/risks.toon']).toContain('lost-tool');
  expect(output['dist/bundles/starspec/tag/risk.toon']).toContain('How much harm it would do');
  expect(await ask('get feature/lend#lost-tool')).toContain('risks[1]{id,level,threatens,text}');
  expect(await ask('get standard/safety#SAFE-1')).toContain('Goggles');
  expect(await ask('search chainsaw --type risk')).toContain('feature/lend#lost-tool,risk');
  expect(await ask('search goggles')).toContain('standard/safety#SAFE-1,requirement');
  expect(await ask('context feature/lend#no-deposit')).toMatch(/lost chainsaw[^]*Goggles/);

  writeFiles(root, {
    [FEATURE]: files[FEATURE]!.replace('high', 'low'),
    [STANDARD]: files[STANDARD]!.replace('Goggles', 'Gloves'),
  });
  expect(await ask('diff HEAD')).toMatch(/level: high → low[^]*reworded +standard\/safety#SAFE-1/);
});

test('they work in an editor', async () => {
  const editor = await openEditor(await repository(files));
  onTestFinished(async () => void (await editor.quit()));
  const define = async (path: string, around: string) =>
    (await editor.ask<Location[]>('definition', path, around)).map(editor.read);
  expect(await define(FEATURE, '#no-‸deposit')).toEqual([`${FEATURE}:8 no-deposit`]);
  expect(await define(STANDARD, 'feature/‸lend')).toEqual([expect.stringContaining(FEATURE)]);
  const levels = await editor.ask<CompletionItem[]>('completion', FEATURE, 'level="‸');
  expect(levels.map(({ label }) => label)).toEqual(['low', 'high']);
});
