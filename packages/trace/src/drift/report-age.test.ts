import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { check } from '@starspec/compiler/project';
import { run, tempProject, writeFiles } from '#testing/cli.js';
import { feature, FEATURE_PATH, git, report, requirement } from '#testing/tracing.js';
import { traceSpec } from '../trace.js';

const FILES = {
  [FEATURE_PATH]: feature(requirement('login') + requirement('logout')),
  'login.js': '// @spec feature/x#login\nexport const login = (a, b) => a === b;',
  'login.test.js': "// @spec feature/x#login\nit('one', f);",
  'logout.test.js': "// @spec feature/x#logout\nit('two', f);",
};
const REPORT = `<testsuites>${report('login.test.js', { one: 'passed' })}${report('logout.test.js', { two: 'passed' })}</testsuites>`;
const BROKEN = { 'login.js': '// @spec feature/x#login\nexport const login = () => true;' };
const CURRENT = ['passing', 'passing'];
const OUTDATED = ['tested', 'passing', 'outdated-report'];

const getHoursAgo = (hours: number) => new Date(Date.now() - hours * 3_600_000);

function setAge(root: string, hours: number, ...paths: string[]): void {
  for (const path of paths) utimesSync(join(root, path), getHoursAgo(hours), getHoursAgo(hours));
}

function writeReport(root: string, hoursAgo: number, path = 'out/r.xml'): void {
  writeFiles(root, { [path]: REPORT });
  setAge(root, hoursAgo, path);
}

async function commit(root: string, hoursAgo: number): Promise<void> {
  await git(root, 'add', '--all');
  const settings = [
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
  ];
  const env = { GIT_COMMITTER_DATE: getHoursAgo(hoursAgo).toISOString() };
  expect((await run('git', [...settings, 'commit', '-m', 'Change'], root, env)).status).toBe(0);
}

/** A repository whose files were committed a day ago, and have the times of a fresh checkout. */
async function createCheckout(): Promise<string> {
  const root = tempProject({ ...FILES, '.gitignore': 'out/' });
  await git(root, 'init');
  await commit(root, 24);
  return root;
}

async function summarise(root: string, reports = ['out/r.xml']): Promise<string[]> {
  const { traces, findings } = await traceSpec((await check({ root })).spec, { reports });
  return [...[...traces.values()].map(({ state }) => state), ...findings.map(({ code }) => code)];
}

describe('a report', () => {
  it.each(['login.js', 'login.test.js'])(
    'is outdated for the requirements of %s, once that is edited',
    async (file) => {
      const root = tempProject(FILES);
      setAge(root, 2, ...Object.keys(FILES));
      writeReport(root, 1);
      expect(await summarise(root)).toEqual(CURRENT);
      setAge(root, 0, file);
      expect(await summarise(root)).toEqual(OUTDATED);
      writeReport(root, 0, 'out/new.xml');
      expect(await summarise(root, ['out/r.xml', 'out/new.xml'])).toEqual(CURRENT);
    },
  );

  it('goes by the last commit of a file that git holds unchanged', async () => {
    const root = await createCheckout();
    writeReport(root, 2);
    expect(await summarise(root)).toEqual(CURRENT);
    writeFiles(root, BROKEN);
    expect(await summarise(root)).toEqual(OUTDATED);
    await commit(root, 1);
    setAge(root, 48, 'login.js');
    expect(await summarise(root)).toEqual(OUTDATED);
  });

  it('follows what git does to the checkout after the tests ran', async () => {
    const [committed, merged, stashed] = [
      await createCheckout(),
      await createCheckout(),
      await createCheckout(),
    ];
    await git(merged, 'checkout', '-b', 'other');
    for (const root of [committed, merged, stashed]) writeFiles(root, BROKEN);
    await commit(merged, 0);
    await git(merged, 'checkout', 'main');
    for (const root of [committed, merged, stashed]) writeReport(root, 0);
    // No tool can set back the time at which a file was last touched, so the time has to pass.
    await new Promise((resolve) => setTimeout(resolve, 2100));

    await commit(committed, 0);
    expect(await summarise(committed)).toEqual(CURRENT);
    // The commit is older than the report, but was not checked out then.
    await git(merged, 'merge', 'other');
    expect(await summarise(merged)).toEqual(OUTDATED);
    await git(stashed, 'stash');
    expect(await summarise(stashed)).toEqual(OUTDATED);
  });

  it('goes by its own commit if it is committed', async () => {
    const root = await createCheckout();
    writeReport(root, 0, 'r.xml');
    await commit(root, 1);
    expect(await summarise(root, ['r.xml'])).toEqual(CURRENT);
    writeFiles(root, BROKEN);
    await commit(root, 1);
    expect(await summarise(root, ['r.xml'])).toEqual(OUTDATED);
  });

  it('goes by the history of the submodule that a file is in', async () => {
    const { 'login.js': code, ...others } = FILES;
    const root = tempProject({ ...others, '.gitignore': 'out/', 'lib/login.js': code });
    for (const folder of [join(root, 'lib'), root]) {
      await git(folder, 'init');
      await commit(folder, 24);
    }
    writeReport(root, 2);
    expect(await summarise(root)).toEqual(CURRENT);
    writeFiles(join(root, 'lib'), BROKEN);
    await commit(join(root, 'lib'), 1);
    expect(await summarise(root)).toEqual(OUTDATED);
  });
});
