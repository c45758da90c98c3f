import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { starspec } from '../cli.js';
import { edit, FEATURE, projectCopy, V1 } from './release.js';

const lockIn = (root: string) => readFileSync(join(root, 'starspec.lock'), 'utf8');
const LOCK = lockIn(join(V1, 'project'));

async function gate(root: string) {
  const { status, stdout } = await starspec(['trace', '--gate', '--format', 'json'], root);
  const requirements: { ref: string; stale: boolean }[] = JSON.parse(stdout).requirements;
  return { status, stale: requirements.filter(({ stale }) => stale).map(({ ref }) => ref) };
}

test('the lock opens, nothing is stale, and its baseline excuses the failing test', async () => {
  expect(await gate(projectCopy())).toEqual({ status: 0, stale: [] });
});

test('a reworded requirement is stale, and fails the gate', async () => {
  const root = projectCopy();
  edit(root, FEATURE, 'holds it for', 'keeps it for');
  expect(await gate(root)).toEqual({ status: 1, stale: ['feature/claim-packet#hold-packet'] });
});

/** `accept` also records linked items and untested code, which the release did not. */
const toVersion1 = (lock: string) =>
  lock.replace('version 2', 'version 1').replace(/ (code|links)=\S+/g, '');

test('accept keeps all that the lock holds, byte for byte', async () => {
  const root = projectCopy();
  expect(await starspec(['accept'], root)).toMatchObject({ status: 0 });
  expect(toVersion1(lockIn(root))).toBe(LOCK);
});

test('accept writes the same lock anew', async () => {
  const root = projectCopy();
  rmSync(join(root, 'starspec.lock'));
  expect(await starspec(['accept', '--baseline'], root)).toMatchObject({ status: 0 });
  expect(toVersion1(lockIn(root))).toBe(LOCK);
});
