import { beforeAll, expect, test } from 'vitest';
import { starspec, tempProject, writeFiles } from '#testing/cli.js';
import { FORUM, FORUM_CODE, mark } from '#testing/forum.js';
import { doc } from '#testing/project.js';
import { report, repository } from '#testing/tracing.js';

const SECRET =
  '{% feature scope="internal" %}\n{% requirement id="zebra" %}Hidden.{% /requirement %}\n{% /feature %}';
let root: string;

beforeAll(async () => {
  root = await repository({
    ...FORUM,
    ...FORUM_CODE,
    ...doc('feature', 'secret', SECRET),
    '.gitignore': 'reports',
  });
  writeFiles(root, {
    'src/replies.mjs': FORUM_CODE['src/replies.mjs']!.replace('<=', '<'),
    'src/secret.mjs': `${mark('feature/secret#zebra')}\nexport const code = 1;\n`,
    'src/@team <b>.js': 'a();',
    'reports/a.xml': report('test/replies.test.mjs', { 'takes a short reply': 'passed' }),
  });
});

test('prints the requirements, the tests and the files that nothing claims', async () => {
  const { status, stdout } = await starspec(['affected', '--report', 'reports'], root);
  expect(stdout).toBe(`Requirements
  passing      feature/replies#post  Its code changed at src/replies.mjs:5.
  implemented  feature/secret#zebra  Its code changed at src/secret.mjs:1.

Tests to run
  test/replies.test.mjs:6  takes a short reply

Changed, and claimed by nothing
  src/@team <b>.js

note: No test is marked for 1 affected requirement.
note: The listed tests may not cover the files that nothing claims.
Affected: 2 requirements, 1 test to run, 1 file that nothing claims.
`);
  expect(status).toBe(0);
});

test('the JSON has the public fields', async () => {
  expect(JSON.parse((await starspec(['affected', '--format', 'json'], root)).stdout)).toMatchObject(
    {
      version: 1,
      requirements: [
        { ref: 'feature/replies#post', state: 'tested', reason: expect.any(String) },
        {},
      ],
      tests: [{ file: 'test/replies.test.mjs', line: 6, name: 'takes a short reply' }],
      unmarked: ['src/@team <b>.js'],
    },
  );
});

test('its refs pass the gate with only the listed tests in the report', async () => {
  const { stdout, stderr } = await starspec(['affected', '--format', 'refs'], root);
  expect(stderr).toContain('src/@team <b>.js changed, and nothing claims it.');
  const gate = ['trace', '--gate', '--report', 'reports'];
  expect(await starspec([...gate, ...stdout.trim().split('\n')], root)).toMatchObject({
    status: 0,
  });
  expect(await starspec(gate, root)).toMatchObject({ status: 1 });
});

test("the Markdown follows diff's, keeps names as text and leaves out what is internal", async () => {
  const { stdout } = await starspec(['affected', '--format', 'markdown'], root);
  expect(stdout).toMatch(
    /^\n## Affected: 1 requirement, 1 test to run, 1 file that nothing claims\n/,
  );
  expect(stdout).toContain('- `src/@team <b>.js`');
  expect(stdout).toContain('(tested): Its code changed at `src/replies.mjs:5`.');
  expect(stdout).toContain('1 hidden item');
  expect(stdout).not.toContain('zebra');
});

test('diff points to it when only code has changed', async () => {
  expect((await starspec(['diff', 'HEAD'], root)).stdout).toContain(
    '3 source files changed. "starspec affected HEAD"',
  );
});

test('outside git, or with an unknown revision, it is wrong usage', async () => {
  expect(await starspec(['affected'], tempProject(FORUM))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not in a git repository'),
  });
  expect(await starspec(['affected', 'nowhere'], root)).toMatchObject({ status: 2 });
});

test('a requirement without uses is reached by what it mentions, as in its context', async () => {
  const route = (path: string) =>
    `${mark('domain/forum#delete-reply')}\napp.delete('${path}', remove);\n`;
  const own = await repository({ ...FORUM, ...FORUM_CODE, 'src/routes.js': route('/replies') });
  writeFiles(own, { 'src/routes.js': route('/r') });
  expect((await starspec(['affected'], own)).stdout).toMatch(
    /#author-only +It seems to be about domain\/forum#delete-reply/,
  );
  const impact = await starspec(['impact', 'src/routes.js', '--format', 'json'], own);
  expect(JSON.parse(impact.stdout).alsoAbout).toEqual(['feature/replies#author-only']);
});

test('a failing test that is marked with an operation fails the gate', async () => {
  const own = tempProject({
    ...FORUM,
    'a.test.js': `${mark('post')}\nit('posts', f);\n${mark('domain/forum#mute')}\nit('mutes', f);\n`,
    'red.xml': report('a.test.js', { posts: 'passed', mutes: 'failure' }),
    'green.xml': report('a.test.js', { posts: 'passed', mutes: 'passed' }),
  });
  const gate = (file: string) =>
    starspec(['trace', '--gate', '--strict', 'feature/replies#post', '--report', file], own);
  expect(await gate('red.xml')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('a.test.js:3:1 error failing-item'),
  });
  expect(await gate('green.xml')).toMatchObject({ status: 0 });
});
