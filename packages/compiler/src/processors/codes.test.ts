import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import glob from 'fast-glob';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { CODE_GROUPS, CODES } from './codes.js';

const ROOT = fileURLToPath(new URL('../../../../', import.meta.url));
const DOC = `${ROOT}docs/diagnostics.md`;

test('the manual lists every code. Run vitest with --update to bring it up to date', async () => {
  const [introduction] = readFileSync(DOC, 'utf8').split(/^## Files$/m);
  const sections = Object.entries(CODE_GROUPS).map(([heading, codes]) => {
    const rows = Object.entries(codes).map(
      ([code, [level, text, off]]) => `| \`${code}\` | ${off ?? level} | ${text} |`,
    );
    return `## ${heading}\n\n| Code | Level | Meaning |\n|-|-|-|\n${rows.join('\n')}\n`;
  });
  const options = { ...(await resolveConfig(DOC)), parser: 'markdown' };
  await expect(await format(introduction + sections.join('\n'), options)).toMatchFileSnapshot(DOC);
});

test('every code is named by a test', () => {
  const tests = glob.sync('packages/*/src/**/*.test.ts', { cwd: ROOT, absolute: true });
  const text = tests.map((path) => readFileSync(path, 'utf8')).join();
  expect(Object.keys(CODES).filter((code) => !text.includes(code))).toEqual([]);
});
