import { spawnSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterEach, expect, test, vi } from 'vitest';
import { readTree, tempProject, writeFiles } from '#testing/cli.js';
import { resolveConfig } from '../config/resolve.js';
import { hashContent } from './manifest.js';
import { writeOutputs } from './writer.js';

/** Runs before each call that changes the disk, so that a test can fail it or look at the disk. */
const disk = vi.hoisted(() => ({ before: undefined as ((call: string) => void) | undefined }));

vi.mock('node:fs', async (original) => {
  const fs = await original<Record<string, (...args: unknown[]) => unknown>>();
  const calls = ['mkdirSync', 'writeFileSync', 'renameSync', 'rmSync', 'rmdirSync'];
  const spy =
    (call: string) =>
    (...args: unknown[]) => {
      disk.before?.(call);
      return fs[call]!(...args);
    };
  return { ...fs, ...Object.fromEntries(calls.map((call) => [call, spy(call)])) };
});

afterEach(() => (disk.before = undefined));

// Assets carry no mark, so only the writer's own record can tell that they are its files.
const OLD = { 'public/same': 'same', 'public/a/changed': 'old', 'public/b/stale': 'stale' };
const NEW = { 'public/same': 'same', 'public/a/changed': 'new', 'public/c/added': 'added' };
const LATER = { 'public/a/changed': 'later' };

const write = (root: string, files: Record<string, string>) =>
  writeOutputs(
    Object.entries(files).map(([path, content]) => ({ path, content })),
    resolveConfig({}, root),
  );

async function written(files: Record<string, string>): Promise<string> {
  const root = tempProject();
  await write(root, files);
  return root;
}

const lockOf = (pid: number) => `.starspec/${pid}.${hashContent(hostname())}.lock`;
const fault = (code: string) => Object.assign(new Error(code), { code });

test('killed before any one step, no file is damaged and the next run ends clean', async () => {
  const root = await written(OLD);
  const moments: string[] = [];
  disk.before = function keepCopy() {
    disk.before = undefined;
    moments.push(tempProject());
    cpSync(root, moments.at(-1)!, { recursive: true });
    disk.before = keepCopy;
  };
  await write(root, NEW);
  disk.before = undefined;

  const clean = readTree(await written(LATER));
  const seen = new Set(moments.map((moment) => readTree(moment)['public/a/changed']));
  expect([...seen]).toEqual(['old', 'new']);
  for (const moment of moments) {
    expect((await write(moment, LATER)).findings).toEqual([]);
    expect(readTree(moment)).toEqual(clean);
  }
});

test('a disk that fills at any point leaves the old outputs or the new, never a mix', async () => {
  const outcomes = new Set<string>();
  for (let room = 0; ; room++) {
    const root = await written(OLD);
    let writes = 0;
    disk.before = (call) => {
      if (call === 'writeFileSync' && writes++ >= room) throw fault('ENOSPC');
    };
    const error = await write(root, NEW).then(() => undefined, String);
    disk.before = undefined;
    if (error === undefined) break;
    expect(error).toMatch(/^UsageError: Cannot write \S+: the disk is full\.$/);
    const left = Object.entries(readTree(root)).filter(([path]) => path.startsWith('public/'));
    expect([OLD, NEW]).toContainEqual(Object.fromEntries(left));
    outcomes.add(error);
    await write(root, NEW);
    expect(readTree(root)).toEqual(readTree(await written(NEW)));
  }
  expect([...outcomes].join()).toContain('public/c/added');
});

test.each([
  ['EROFS', 'the disk is read-only'],
  ['EACCES', 'permission is denied'],
])('%s is explained, and nothing changes', async (code, cause) => {
  const root = await written(OLD);
  const before = readTree(root);
  disk.before = () => {
    throw fault(code);
  };
  await expect(write(root, NEW)).rejects.toThrow(`Cannot write .starspec: ${cause}.`);
  expect(readTree(root)).toEqual(before);
});

test.each(['EPERM', 'EACCES', 'EBUSY'])('a passing %s does not stop a run', async (code) => {
  const root = await written(OLD);
  let attempts = 0;
  disk.before = (call) => {
    if ((call === 'renameSync' || call === 'rmSync') && attempts++ % 2 === 0) throw fault(code);
  };
  await write(root, NEW);
  disk.before = undefined;
  expect(readTree(root)).toEqual(readTree(await written(NEW)));
});

test('a run waits for as long as another one writes', async () => {
  const root = tempProject({ [lockOf(process.ppid)]: '' });
  const waiting = write(root, NEW);
  await setTimeout(200);
  expect(readTree(root)['public/same']).toBeUndefined();
  rmSync(join(root, lockOf(process.ppid)));
  expect((await waiting).written).toEqual(Object.keys(NEW));
});

test('the claim of a run that died is cleared', async () => {
  const root = tempProject();
  writeFiles(root, { [lockOf(spawnSync(process.execPath, ['--version']).pid)]: '' });
  await write(root, NEW);
  expect(readTree(root)).toEqual(readTree(await written(NEW)));
});
