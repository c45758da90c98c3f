import { describe, expect, it } from 'vitest';
import { check } from '@starspec/compiler/project';
import { tempProject, type Files } from '#testing/cli.js';
import { feature, FEATURE_PATH, requirement } from '#testing/tracing.js';
import { annotate, MAX_AUTO_SCAN_FILES } from './annotate.js';

async function stateWith(files: Files) {
  const root = tempProject({ [FEATURE_PATH]: feature(requirement('r')), ...files });
  const { spec } = await check({ root });
  await annotate(spec);
  return spec.traces?.get('feature/x#r')?.state;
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
    expect(await stateWith({ ...many, ...code })).toBeUndefined();
  });

  it('goes on past a broken lock', async () => {
    expect(await stateWith({ ...code, 'starspec.lock': '?' })).toBe('implemented');
  });
});
