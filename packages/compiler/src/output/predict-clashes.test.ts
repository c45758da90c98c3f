import { expect, test } from 'vitest';
import { tempProject } from '#testing/cli.js';
import { doc } from '#testing/project.js';
import { check } from '../check.js';
import { compile } from '../compile.js';

test("check reports the clashes with a user's files that compile does, before it and after", async () => {
  const root = tempProject({
    ...doc('role', 'clerk', ''),
    ...doc('role', 'guest', ''),
    'src/content/docs/roles/clerk.mdx': 'Mine',
    'src/content/docs/status.mdx': 'Mine',
    'src/content/docs/glossary.mdx': 'Mine, and there is no term to take its place',
  });
  const before = (await check({ root })).summary.diagnostics;
  expect(before.map(({ file }) => file)).toEqual([
    'src/content/docs/roles/clerk.mdx',
    'src/content/docs/status.mdx',
  ]);
  expect((await compile({ root })).summary.diagnostics).toEqual(before);
  expect((await check({ root })).summary.diagnostics).toEqual(before);
});
