import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempProject, writeFiles } from '#testing/cli.js';
import { commitAll, feature, git, repository, requirement } from '#testing/tracing.js';
import { compareRevisions } from './revisions.js';

const runSubmodule = (root: string, ...args: string[]) =>
  git(root, '-c', 'protocol.file.allow=always', 'submodule', ...args);

async function compare(root: string, from: string, to?: string) {
  const { changes, unreadable, notes } = (await compareRevisions(from, to, { root })).shown;
  return [
    ...changes.map(({ change, ref }) => `${change} ${ref}`),
    ...unreadable.map((path) => `unreadable ${path}`),
    ...notes,
  ];
}

const notCompared = (path: string) => [
  `unreadable ${path}`,
  expect.stringContaining(`The submodule at ${path} was not compared`),
];

test('a spec in a submodule is compared, or a note says that it was not', async () => {
  const spec = await repository({ 'x.feature.mdoc': feature(requirement('fee')) });
  const root = await repository({ 'specs/z.feature.mdoc': feature('', { id: 'z' }) });
  await runSubmodule(root, 'add', '--name', 'the.spec', spec, 'content');
  await runSubmodule(root, 'add', spec, 'vendor/code');
  await commitAll(root);
  expect(await compare(root, 'HEAD')).toEqual([]);

  writeFiles(root, { 'content/x.feature.mdoc': feature('') });
  expect(await compare(root, 'HEAD')).toEqual(['removed feature/x#fee']);
  await commitAll(join(root, 'content'));
  await commitAll(root);
  expect(await compare(root, 'HEAD~1', 'HEAD')).toEqual(['removed feature/x#fee']);

  // Git keeps the history of a submodule that is no longer checked out.
  await runSubmodule(root, 'deinit', '--all');
  expect(await compare(root, 'HEAD~1', 'HEAD')).toEqual(['removed feature/x#fee']);
  expect(await compare(root, 'HEAD~1')).toEqual(notCompared('content'));

  rmSync(join(root, '.git/modules'), { recursive: true });
  expect(await compare(root, 'HEAD~1', 'HEAD')).toEqual(notCompared('content'));
  expect(await compare(root, 'HEAD')).toEqual([expect.stringContaining('at the same commit')]);

  // The submodule's origin lacks the second commit.
  await git(root, 'clone', spec, 'content');
  expect(await compare(root, 'HEAD~1', 'HEAD')).toEqual(notCompared('content'));
});

test('a nested submodule outside the root is compared, or named in a note', async () => {
  const inner = await repository({ 'x.feature.mdoc': feature(requirement('fee')) });
  const outer = await repository({ 'README.txt': '' });
  await runSubmodule(outer, 'add', inner, 'docs/inner');
  await commitAll(outer);
  const top = await repository({ 'app/starspec.config.json': '{ "contentDir": "../spec/docs" }' });
  await runSubmodule(top, 'add', outer, 'spec');
  await commitAll(top);
  const root = join(top, 'app');
  expect(await compare(root, 'HEAD~1')).toEqual(notCompared('../spec/docs/inner'));

  await runSubmodule(top, 'update', '--init', '--recursive');
  expect(await compare(root, 'HEAD')).toEqual([]);
  await git(top, 'rm', 'spec');
  await commitAll(top);
  expect(await compare(root, 'HEAD~1', 'HEAD')).toEqual([
    'removed feature/x',
    'removed feature/x#fee',
  ]);

  const clone = tempProject();
  await git(top, 'clone', '.', clone);
  expect(await compare(join(clone, 'app'), 'HEAD~1', 'HEAD')).toEqual(notCompared('../spec'));
});
