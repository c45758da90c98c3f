import { describe, expect, it } from 'vitest';
import { check } from '@starspec/compiler/project';
import { tempProject, type Files } from '#testing/cli.js';
import { feature, FEATURE_PATH, requirement } from '#testing/tracing.js';
import { annotate, MAX_AUTO_SCAN_FILES } from './annotate.js';

async function annotateWith(files: Files) {
  const root = tempProject({ [FEATURE_PATH]: feature(requirement('r')), ...files });
  const { spec } = await check({ root });
  await annotate(spec);
  return spec;
}

async function stateWith(files: Files) {
  return (await annotateWith(files)).traces?.get('feature/x#r')?.state;
}

describe('annotate', () => {
  const code = { 'a.ts': '// @spec feature/x#r' };
  const lock = { 'starspec.lock': 'version 1' };

  it('gives no states to a project that does not trace', async () => {
    expect(await stateWith({ 'a.ts': '' })).toBeUndefined();
    expect(await stateWith(lock)).toBe('untraced');
    expect(await stateWith(code)).toBe('implemented');
  });

  it('does not search a large codebase unasked', async () => {
    const many = Object.fromEntries(
      Array.from({ length: MAX_AUTO_SCAN_FILES }, (_, n) => [`${n}.ts`, '']),
    );
    const { traces, traceProblems } = await annotateWith({ ...many, ...code });
    expect([traces, traceProblems]).toEqual([undefined, undefined]);
  });

  it('goes on past a broken lock', async () => {
    expect(await stateWith({ ...code, 'starspec.lock': '?' })).toBe('implemented');
  });

  it("keeps the problems apart from the spec's findings, with the rules applied", async () => {
    const rules = "{ 'unresolved-marker': 'warning', 'untraceable-marker': 'off' }";
    const spec = await annotateWith({
      'starspec.config.mjs': `export default { rules: ${rules}, trace: { reports: ['r.xml'] } };`,
      'a.ts': '// @spec feature/x#gone feature/x',
      'r.xml': '<testsuite>',
      'starspec.lock': '?',
    });
    expect(spec.findings).toEqual([]);
    expect(spec.traceProblems?.map(({ severity, code, input }) => [severity, code, input])).toEqual(
      [
        ['warning', 'unresolved-marker', undefined],
        ['error', 'invalid-report', 'report'],
        ['error', 'invalid-lock', 'lock'],
      ],
    );
  });

  it('finds the markers that the last requirement has left behind', async () => {
    const spec = await annotateWith({ ...code, [FEATURE_PATH]: feature('') });
    expect(spec.traceProblems).toMatchObject([{ code: 'unresolved-marker' }]);
  });
});
