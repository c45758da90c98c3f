import { beforeAll, expect, test } from 'vitest';
import { starspec } from '../cli.js';
import { sh } from '../installed.js';
import { lost } from './lost.js';
import { edit, frozen, projectCopy } from './release.js';

interface Reports {
  /** What is changed in each copy of the project. `edited` is committed first, for `diff`. */
  edits: Record<'edited' | 'faulty', [path: string, from: string, to: string][]>;
  runs: {
    project: 'frozen' | 'edited' | 'faulty';
    command: string;
    status: number;
    json: object;
  }[];
}

const { edits, runs } = frozen<Reports>('reports');
const roots = { frozen: projectCopy(), edited: projectCopy(), faulty: projectCopy() };

beforeAll(async () => {
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = ['git', ...settings.flatMap((setting) => ['-c', setting])];
  for (const args of [
    ['init'],
    ['add', '--force', '.'],
    ['commit', '--no-verify', '-m', 'Start'],
  ]) {
    await sh([...git, ...args], roots.edited);
  }
  for (const change of edits.edited) edit(roots.edited, ...change);
  for (const change of edits.faulty) edit(roots.faulty, ...change);
});

test.each(runs)('$command keeps its JSON and status in the $project project', async (was) => {
  const args = [...was.command.split(' '), '--format', 'json'];
  const { status, stdout } = await starspec(args, roots[was.project]);
  expect(lost(was.json, JSON.parse(stdout), { anyOrder: true })).toEqual([]);
  expect(status).toBe(was.status);
});
