import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from '@toon-format/toon';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { BIN, readTree, starspec, tempProject, writeFiles } from '#testing/cli.js';

const role = (id: string, body = 'Text.') =>
  `---\ntype: role\nid: ${id}\ntitle: ${id}\n---\n\n{% role id="${id}" %}\n${body}\n{% /role %}\n`;
const MEMBER = 'content/roles/member.role.mdoc';
const GUEST = 'content/roles/guest.role.mdoc';
const CLEAN = { [MEMBER]: role('member'), [GUEST]: role('guest', '{% link ref="role/member" /%}') };
const BROKEN = { ...CLEAN, [GUEST]: role('guest', 'See {% link ref="role/membr" /%}.') };
const WARNED = { ...CLEAN, 'starspec.config.json': '{ "titel": "A" }' };

describe('compile', () => {
  test('is the default command, prunes, and leaves a hand-written page', async () => {
    const root = tempProject({ ...CLEAN, 'src/content/docs/roles/about.mdx': 'Mine.' });
    expect(await starspec([], root)).toEqual({
      status: 0,
      stdout: '2 documents, 0 errors, 0 warnings\n',
      stderr: '',
    });
    const bundle = readFileSync(join(root, 'dist/bundles/role/guest.toon'), 'utf8');
    expect(decode(bundle)).toMatchObject({ type: 'role', id: 'guest', source: GUEST });
    rmSync(join(root, GUEST));
    await starspec(['compile'], root);
    expect(Object.keys(readTree(root)).filter((path) => /\/roles?\//.test(path))).toEqual([
      MEMBER,
      'dist/bundles/role/member.toon',
      'src/content/docs/roles/about.mdx',
      'src/content/docs/roles/member.mdx',
    ]);
  });

  test('with errors writes what it can, where the flags say', async () => {
    const root = tempProject({ 'spec/a.role.mdoc': BROKEN[GUEST] });
    const flags = ['--root', root, '--content=spec', '--out=out', '--format=json', '--verbose'];
    writeFiles(root, { 'spec/README.md': '# Notes' });
    const { status, stdout, stderr } = await starspec(flags, tempProject());
    expect([status, stderr]).toEqual([1, 'skipped spec/README.md: not a document\n']);
    const tree = readTree(root);
    expect(JSON.parse(stdout)).toEqual(JSON.parse(tree['src/summary.json']!));
    expect(tree).toHaveProperty(['out/role/guest.toon']);
  });

  test('names a file in its way, and fails', async () => {
    const page = 'src/content/docs/roles/member.mdx';
    const root = tempProject({ ...CLEAN, [page]: 'Mine.' });
    const { status, stdout } = await starspec(['compile'], root);
    expect(stdout).toContain(`${page}:1:1 error output-clash: ${page} was not written by StarSpec`);
    expect([status, readTree(root)[page]]).toEqual([1, 'Mine.']);
  });

  test('several at once leave what one would', async () => {
    const [alone, shared] = [tempProject(CLEAN), tempProject(CLEAN)];
    const runs = await Promise.all([alone, shared, shared, shared].map((cwd) => starspec([], cwd)));
    expect(runs.map(({ status }) => status)).toEqual([0, 0, 0, 0]);
    expect(readTree(shared)).toEqual(readTree(alone));
  });

  test('--watch reports each round, and ends cleanly on a signal', async () => {
    const root = tempProject(BROKEN);
    const child = spawn(process.execPath, [BIN, 'compile', '--watch'], { cwd: root });
    onTestFinished(() => void child.kill('SIGKILL'));
    let output = '';
    child.stdout.on('data', (text) => (output += text));
    const says = (text: string) => vi.waitFor(() => expect(output).toContain(text), 60_000);
    await says('2 documents, 1 error');
    writeFiles(root, { ...CLEAN, 'content/new.role.mdoc': role('new') });
    await says('3 documents, 0 errors');
    expect(existsSync(join(root, 'dist/bundles/role/new.toon'))).toBe(true);
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([0, null]);
  });
});

describe('check', () => {
  test('shows the line with a caret, and writes nothing', async () => {
    const root = tempProject(BROKEN);
    const { status, stdout } = await starspec(['check'], root);
    expect(stdout).toMatchInlineSnapshot(`
      "content/roles/guest.role.mdoc:8:13 error unresolved-ref: No role is named "membr".
        8 | See {% link ref="role/membr" /%}.
          |             ^
        hint: Did you mean "role/member"?

      2 documents, 1 error, 0 warnings
      "
    `);
    expect([status, readTree(root)]).toEqual([1, BROKEN]);
  });

  test('warnings fail only with --strict', async () => {
    const root = tempProject(WARNED);
    const [lax, strict] = await Promise.all([
      starspec(['check'], root, { FORCE_COLOR: '1', NO_COLOR: undefined }),
      starspec(['check', '--strict'], root, { NO_COLOR: '1' }),
    ]);
    expect([lax.status, strict.status]).toEqual([0, 1]);
    expect(lax.stdout).toContain('\u001b[33mwarning');
    expect(strict.stdout).toContain('starspec.config.json:1:3 warning unknown-config-key');
  });

  test('places findings by their path in the repository, for GitHub', async () => {
    const workspace = tempProject({ [`docs/${GUEST}`]: BROKEN[GUEST] });
    const run = (format: string) =>
      starspec(['check', '--root=docs', `--format=${format}`], workspace, {
        GITHUB_WORKSPACE: workspace,
      });
    const [github, sarif] = await Promise.all([run('github'), run('sarif')]);
    expect(github.stdout).toMatch(/^::error file=docs\/content\/roles\/guest\S+,line=8,.*\n$/);
    const [result] = JSON.parse(sarif.stdout).runs[0].results;
    expect(result.locations[0].physicalLocation.artifactLocation.uri).toBe(`docs/${GUEST}`);
  });
});

test('graph keeps stdout for the graph, and fails on errors', async () => {
  const root = tempProject({ ...CLEAN, 'content/c.role.mdoc': role('c', '{% nosuch /%}') });
  const { status, stdout, stderr } = await starspec(['graph'], root);
  const graph = JSON.parse(stdout);
  expect(graph.nodes).toContainEqual({
    ref: 'role/member',
    type: 'role',
    id: 'member',
    title: 'member',
    path: MEMBER,
  });
  expect(graph.edges).toEqual([{ from: 'role/guest', to: 'role/member', kind: 'link', line: 8 }]);
  expect([status, stderr]).toEqual([1, expect.stringContaining('unknown-tag')]);
});

test.each<[string[], Record<string, string>, string]>([
  [['chek'], CLEAN, 'There is no command "chek".\n  Did you mean "check"?'],
  [['check', '--format=xml'], CLEAN, 'Allowed choices are text, json, sarif, github'],
  [['--wach'], CLEAN, '--watch'],
  [['compile', '--format=json'], {}, 'No documents'],
  [['compile', '--out=content/out'], CLEAN, 'overlaps the source folder'],
  [
    ['check'],
    { ...CLEAN, 'starspec.config.json': '{ "sidebar": { "entries": [["rol", ""]] } }' },
    'starspec.config.json:1:28: sidebar.entries[0] ("rol") names no document type',
  ],
])('%j is wrong usage', async (args, files, message) => {
  const root = tempProject(files);
  const { status, stdout, stderr } = await starspec(args, root);
  expect(stderr).toContain(message);
  expect([status, stdout, readTree(root)]).toEqual([2, '', files]);
});
