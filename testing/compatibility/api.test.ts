import { expect, test } from 'vitest';
import { tempProject } from '../cli.js';
import { lost } from './lost.js';
import { frozen, projectCopy } from './release.js';
import { evaluate } from './script.js';

test.each(Object.entries(frozen<object>('exports')))('%s keeps its exports', async (name, was) => {
  const now = await evaluate(`
    const exported = Object.entries(await import('${name}'));
    return Object.fromEntries(exported.map(([key, value]) => [key, typeof value]));
  `);
  expect(lost(was, now)).toEqual([]);
});

test('compile gives the spec, the summary and the files', async () => {
  const result = await evaluate(`
    const { compile } = await import('starspec');
    const options = { root: ${JSON.stringify(projectCopy())}, out: 'agents' };
    const { spec, summary, written, removed } = await compile(options);
    const ref = 'feature/claim-packet#hold-packet';
    return { summary, written, removed, tag: spec.find(ref).tag.name, trace: spec.traces.get(ref) };
  `);
  expect(result).toMatchObject({
    summary: { version: 1, documents: 25, errors: 0, warnings: 0, diagnostics: [] },
    written: expect.arrayContaining(['agents/feature/claim-packet.toon']),
    removed: [],
    tag: 'requirement',
    trace: { state: 'passing' },
  });
});

test('what exits with 2 throws a UsageError', async () => {
  const thrown = await evaluate(`
    const { check, UsageError } = await import('starspec');
    const error = await check({ root: ${JSON.stringify(tempProject())} }).catch((error) => error);
    return [error instanceof UsageError, error.name, typeof error.hint];
  `);
  expect(thrown).toEqual([true, 'UsageError', 'string']);
});
