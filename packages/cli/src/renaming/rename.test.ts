import { chmodSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readTree, starspec, tempProject, writeFiles, type Files } from '#testing/cli.js';
import { copyExample } from '#testing/example.js';
import { doc } from '#testing/project.js';
import { criteria, feature, FEATURE_PATH, report, requirement } from '#testing/tracing.js';

const declareError = (name: string, rest = '') =>
  `{% api %}\n{% error name="${name}" code="E" %}\nNo.\n{% /error %}\n${rest}{% /api %}\n`;
const domain = (id: string, body: string) =>
  doc('domain', id, `{% domain id="${id}" %}\n${body}{% /domain %}`);
const mark = (ref: string) => `// ${'@spec'} ${ref}`;

async function rename(root: string, ...args: string[]): Promise<string> {
  const { status, stdout, stderr } = await starspec(['rename', ...args], root);
  expect([status, stderr]).toEqual([0, '']);
  return stdout;
}

async function listProblems(root: string, ...args: string[]): Promise<string[]> {
  const { stdout } = await starspec(['trace', '--format', 'json', ...args], root);
  const { diagnostics } = JSON.parse(stdout) as {
    diagnostics: { code: string; message: string }[];
  };
  return diagnostics.map(({ code, message }) => `${code} ${/\S+#\S+/.exec(message)?.[0] ?? ''}`);
}

function edit(root: string, path: string, from: string, to: string): void {
  const text = readFileSync(join(root, path), 'utf8');
  expect(text).toContain(from);
  writeFiles(root, { [path]: text.replace(from, to) });
}

test('the example checks and traces as before, and renaming back restores every byte', async () => {
  const root = copyExample();
  const [tree, problems] = [readTree(root), await listProblems(root)];
  const renames = [
    ['feature/book-shelf#capacity-limit', 'room'],
    ['domain/firing#cone', 'heat'],
    ['feature/book-shelf.feature', 'reserve'],
  ] as const;
  for (const [ref, id] of renames) await rename(root, ref, id);
  expect((await starspec(['check', '--strict'], root)).status).toBe(0);
  expect(await listProblems(root)).toEqual(problems);
  expect(readTree(root)['starspec.lock']).toMatch(
    /^feature\/reserve#cone-match .* links=\S*domain\/firing#heat=/m,
  );

  await rename(root, 'feature/reserve', 'book-shelf');
  await rename(root, 'domain/firing#heat', 'cone');
  await rename(root, 'feature/book-shelf#room', 'capacity-limit');
  expect(readTree(root)).toEqual(tree);
}, 120_000);

test('it says what it changes, and --dry-run writes nothing', async () => {
  const root = tempProject({
    [FEATURE_PATH]: feature(requirement('r') + criteria(['requirement="r" id="c"', 'It holds.'])),
    'src/a.js': `${mark('feature/x#r, feature/x#r/c')}\nexport const a = 1;\n`,
  });
  await starspec(['accept'], root);
  const before = readTree(root);
  expect(
    JSON.parse(await rename(root, 'feature/x#r', 'cap', '--dry-run', '--format=json')),
  ).toEqual({
    version: 1,
    from: 'feature/x#r',
    to: 'feature/x#cap',
    written: false,
    refs: [
      { from: 'feature/x#r', to: 'feature/x#cap' },
      { from: 'feature/x#r/c', to: 'feature/x#cap/c' },
    ],
    edits: [
      { file: FEATURE_PATH, lines: [8, 12] },
      { file: 'src/a.js', lines: [1, 1] },
    ],
    moves: [],
    lock: { changed: true, dropped: [] },
    leftovers: [],
    diagnostics: [],
  });
  expect(await rename(root, 'feature/x', 'x')).toBe('feature/x has that id already.\n');
  expect(readTree(root)).toEqual(before);
  expect((await rename(root, 'feature/x', 'y')).split('\n')).toEqual([
    `moved    ${FEATURE_PATH} to content/features/y.feature.mdoc`,
    'edited   content/features/y.feature.mdoc (2 places)',
    'edited   src/a.js (2 places)',
    'edited   starspec.lock',
    'Renamed feature/x to feature/y.',
    'Marked files have changed, so run their tests again.',
    '',
  ]);
  expect(await rename(root, 'feature/y#r/c', 'Odd_Case')).toMatch(
    /^warning {2}\S+:12: .*Odd_Case/m,
  );
  expect(readTree(root)['src/a.js']).toContain('feature/y#r, feature/y#r/Odd_Case');
});

test('each file keeps its encoding, line endings and mode', async () => {
  const getFiles = (id: string): Files => {
    const line = mark(`feature/x#${id}`);
    return {
      [FEATURE_PATH]: Buffer.from(
        `\ufeff${feature(requirement(id, 'Café.')).replaceAll('\n', '\r\n')}`,
        'utf16le',
      ),
      'src/mixed.js': `\ufeff/* 😀 e\u0301 */ ${line}\r\n${line}\n\r${line}, feature/x#${id}`,
      'src/big-endian.cs': Buffer.from(`\ufeff/* é */ ${line}\r\n`, 'utf16le').swap16(),
      'src/legacy.c': Buffer.from(`/* \x93caf\xe9\x94 \x81 */ ${line}\n`, 'latin1'),
      'src/run.sh': `#!/bin/sh\n#${line}\n`,
      'starspec.lock': `\ufeff# Written by "starspec accept". Commit this file.\r\nversion 1\r\n\r\nfeature/x#${id} baseline=implemented\r\n`,
    };
  };
  const root = tempProject(getFiles('long-name'));
  chmodSync(join(root, 'src/run.sh'), 0o751);
  expect((await starspec(['rename', 'feature/x#long-name', '上限'], root)).stderr).toContain(
    'cannot be written in the encoding of src/legacy.c',
  );
  await rename(root, 'feature/x#long-name', 'cap');
  for (const [path, content] of Object.entries(getFiles('cap')))
    expect(readFileSync(join(root, path)), path).toEqual(Buffer.from(content));
  expect(statSync(join(root, 'src/run.sh')).mode & 0o777).toBe(0o751);
});

test('it names the places that hold the old name and are not linked', async () => {
  const root = tempProject({
    ...doc('role', 'clerk', '{% role id="clerk" /%}'),
    [FEATURE_PATH]: feature(
      '```\nrole/clerk\nrole/clerks\n```\n{% if $on %}\n{% link ref="role/clerk" /%}\n{% note roles="clerk" /%}\n{% /if %}\nA clerk.\n',
    ),
    'starspec.config.js': 'export default { variables: { on: false, who: "role/clerk" } };',
  });
  const { leftovers } = JSON.parse(await rename(root, 'role/clerk', 'keeper', '--format=json'));
  expect(leftovers).toEqual([
    { file: FEATURE_PATH, line: 9, text: 'role/clerk' },
    { file: FEATURE_PATH, line: 13, text: 'role/clerk' },
    { file: FEATURE_PATH, line: 14, text: 'clerk' },
    { file: 'starspec.config.js', line: 1, text: 'role/clerk' },
  ]);
});

test("an outcome follows its own operation's error, and not a namesake", async () => {
  const getFiles = (id: string, error: string): Files => ({
    ...domain(
      id,
      declareError(
        error,
        `{% operation name="run-${id}" type="write" %}\n{% throws ref="${error}" /%}\n{% /operation %}\n`,
      ),
    ),
    ...doc(
      'flow',
      id,
      `{% flow id="${id}" %}\n{% step id="go" actor="system" operation="run-${id}" %}\n{% branch condition="Free?" %}\n` +
        `{% path outcome="${error}" label="No" /%}\n{% /branch %}\n{% /step %}\n{% /flow %}`,
    ),
  });
  const root = tempProject({ ...getFiles('a', 'busy'), ...getFiles('b', 'busy') });
  await rename(root, 'domain/a#busy', 'full');
  expect(readTree(root)).toEqual({ ...getFiles('a', 'full'), ...getFiles('b', 'busy') });
});

describe('the lock', () => {
  const DOMAIN_PATH = 'content/domains/d.domain.mdoc';
  const createFiles = (): Files => ({
    ...doc(
      'domain',
      'd',
      '{% domain id="d" %}\n{% glossary %}\n{% term id="load" %}\nA full kiln.\n{% /term %}\n' +
        '{% term id="batch" %}\nSee {% link ref="domain/d#load" /%}.\n{% /term %}\n{% /glossary %}\n{% /domain %}',
    ),
    [FEATURE_PATH]: feature(
      requirement('bare', 'It fires a {% link ref="domain/d#load" /%}.') +
        requirement('linked', 'It fires a [batch](domain/d#batch).') +
        requirement('gap'),
      { status: 'done' },
    ),
    'src/a.js': `${mark('feature/x#linked')}\nfunction fire() {\n  log('${mark('feature/x#bare')}', 1);\n}\n`,
  });
  const renameAll = async (root: string) => {
    await rename(root, 'domain/d#load', 'charge');
    await rename(root, 'feature/x#bare', 'plain');
    await rename(root, 'feature/x', 'y');
  };

  test('keeps a green gate green, through bare links, linked items and strings', async () => {
    const root = tempProject(createFiles());
    await starspec(['accept', '--baseline'], root);
    expect(await listProblems(root, '--gate')).toEqual([]);
    const hashes = (): string[] => readTree(root)['starspec.lock']!.match(/[\da-f]{16}/g) ?? [];
    const before = hashes();
    await renameAll(root);
    expect(await listProblems(root, '--gate')).toEqual([]);
    // The bare link's wording, the term that links, and both requirements' code.
    expect(hashes().filter((hash) => !before.includes(hash))).toHaveLength(4);
  });

  test('keeps what was stale or changed that way', async () => {
    const root = tempProject(createFiles());
    await starspec(['accept', '--baseline'], root);
    edit(root, FEATURE_PATH, 'It fires a {%', 'It cools a {%');
    edit(root, DOMAIN_PATH, 'See ', 'Half of ');
    edit(root, 'src/a.js', ', 1)', ', 2)');
    await renameAll(root);
    expect((await listProblems(root, '--gate')).sort()).toEqual([
      'changed-code feature/y#linked',
      'changed-code feature/y#plain',
      'stale-requirement feature/y#linked',
      'stale-requirement feature/y#plain',
    ]);
  });

  test('does not let a rename bring back the accepted words', async () => {
    const body = requirement('r', 'Like {% link ref="feature/x#a" /%}.') + requirement('b');
    const root = tempProject({
      [FEATURE_PATH]: feature(body + requirement('a')),
      'src/a.js': mark('feature/x#r, feature/x#a'),
    });
    await starspec(['accept'], root);
    writeFiles(root, {
      [FEATURE_PATH]: feature(body.replace('#a', '#b')),
      'src/a.js': mark('feature/x#r'),
    });
    expect(await rename(root, 'feature/x#b', 'a')).toContain('dropped  feature/x#a:');
    expect(await listProblems(root)).toContain('stale-requirement feature/x#r');
    expect(readTree(root)['starspec.lock']).not.toContain('feature/x#a ');
  });

  test("follows a marker in a test's title, which passes once the test has run again", async () => {
    const getTitle = (id: string) => `${'@spec'} feature/x#${id} holds`;
    const root = tempProject({
      [FEATURE_PATH]: feature(requirement('r'), { status: 'done' }),
      'a.test.js': `test('${getTitle('r')}', () => {});\n`,
    });
    await starspec(['accept'], root);
    await rename(root, 'feature/x#r', 'cap');
    writeFiles(root, { 'unit.xml': report('a.test.js', { [getTitle('cap')]: 'passed' }) });
    expect(await listProblems(root, '--gate', '--report', 'unit.xml')).toEqual([]);
  });
});

describe('nothing is written', () => {
  const FILES = {
    [FEATURE_PATH]: feature(requirement('r') + requirement('s')),
    'src/a.js': mark('feature/x#r'),
  };
  const BROKEN = doc('role', 'clerk', '{% role id="clerk %}');
  const THROWS_BUSY =
    '{% operation name="fire" type="write" %}\n{% throws ref="busy" /%}\n{% /operation %}\n';

  test.each<[string, string, Files, string]>([
    ['feature/x#r', 's', {}, '"s" is taken in feature/x.\n  Choose another id.'],
    [
      'feature/x',
      'y',
      { 'content/y.feature.mdoc': feature('', { id: 'y' }) },
      'feature/y exists already',
    ],
    ['feature/x#r', 'feature/x#Big One', {}, 'as in "big-one"'],
    ['feature/x#r', 'r2.', {}, '"r2." is not an id'],
    ['feature/z#r', 'a', {}, 'Did you mean "feature/x#r"?'],
    ['feature/x', 'y'.repeat(250), {}, 'The rename would cause an error in content/features/yyy'],
    ['feature/x#r', 'a', BROKEN, 'An error could hide a reference. content/roles/clerk.role.mdoc'],
    [
      'feature/x#r',
      'a',
      { ...BROKEN, 'starspec.config.json': '{ "rules": { "tag-syntax": "off" } }' },
      'An error could hide a reference.',
    ],
    [
      'feature/x#r',
      'a',
      { 'starspec.lock': 'version 1\n<<<<<<< ours\n' },
      'The lock cannot follow',
    ],
    [
      'feature/x#r',
      'a',
      { 'src/big.js': ' '.repeat(21e6 + 1) },
      'A marker could be missed. src/big.js',
    ],
    [
      'feature/001-basket#fr-001',
      'a',
      {
        'specs/001-basket/spec.md':
          '# Feature Specification: Basket\n\n## Requirements\n\n- **FR-001**: It MUST hold.\n',
      },
      'Its name belongs to',
    ],
    [
      'domain/d#busy',
      'full',
      {
        ...domain('d', declareError('busy')),
        [FEATURE_PATH]: feature(declareError('full', THROWS_BUSY)),
      },
      'would no longer lead to domain/d#busy',
    ],
    [
      'domain/d#busy',
      'full',
      {
        ...domain('d', declareError('busy')),
        ...doc(
          'feature',
          'y',
          `{% feature id="y" domains="d" %}\n${declareError('full')}{% /feature %}`,
        ),
      },
      '"full" is taken by feature/y#full',
    ],
  ])('in case %#, for %s', async (ref, id, files, message) => {
    const root = tempProject({ ...FILES, ...files });
    const before = readTree(root);
    const { status, stdout, stderr } = await starspec(['rename', ref, id], root);
    expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(message)]);
    expect(readTree(root)).toEqual(before);
  });

  test('over a link that has the new name', async () => {
    const root = tempProject({ ...FILES, 'starspec.config.json': '{ "ignore": ["**/y.*"] }' });
    symlinkSync('gone', join(root, 'content/features/y.feature.mdoc'));
    const before = readTree(root);
    expect((await starspec(['rename', 'feature/x', 'y'], root)).status).toBe(2);
    expect(readTree(root)).toEqual(before);
  });
});
