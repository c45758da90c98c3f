import { readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check } from '@starspec/compiler/project';
import { tempProject, writeFiles, type Files } from '#testing/cli.js';
import { FORUM, FORUM_CODE, mark } from '#testing/forum.js';
import { commitAll, git, repository } from '#testing/tracing.js';
import { findAffected, type AffectedOptions } from './affected.js';

const [CODE, TESTS] = ['src/replies.mjs', 'test/replies.test.mjs'];
const [FEATURE, DOMAIN] = [
  'content/features/replies.feature.mdoc',
  'content/domains/forum.domain.mdoc',
];
type Edit = [path: string, from: string | RegExp, to: string];

function edit(root: string, ...[path, from, to]: Edit): void {
  const text = readFileSync(join(root, path), 'utf8');
  expect(text).toMatch(from);
  writeFiles(root, { [path]: text.replace(from, to) });
}

async function affected(root: string, options?: AffectedOptions) {
  const found = await findAffected((await check({ root })).spec, options);
  const reasons = Object.fromEntries(
    [...found.requirements, ...found.items].map(({ ref, reason }) => [
      ref.replace(/.*#/, ''),
      reason,
    ]),
  );
  return {
    ...found,
    reasons,
    ids: Object.keys(reasons),
    names: found.tests.map(({ name }) => name),
  };
}

const forum = (more: Files = {}) => repository({ ...FORUM, ...FORUM_CODE, ...more });

async function afterEdit(change: Edit, more?: Files) {
  const root = await forum(more);
  edit(root, ...change);
  return affected(root);
}

describe('a change to the code', () => {
  test.each<[string, Edit, Record<string, string>]>([
    [
      'in a marked function',
      [CODE, '===', '=='],
      { 'author-only': `Its code changed at ${CODE}:10.` },
    ],
    ['to a constant', [CODE, '500', '50'], { post: `Its code uses what changed at ${CODE}:1.` }],
    [
      'that removes a line',
      [CODE, /.*=== member.*\n/, ''],
      { 'author-only': `Its code changed at ${CODE}, where line 10 was removed.` },
    ],
    [
      'that removes a marker',
      [CODE, `${mark('post')}\n`, ''],
      { post: `Its code changed at ${CODE}, where line 3 was removed.` },
    ],
    ['in a marked test', [TESTS, "'Hello'", "'Hi'"], { post: `Its test changed at ${TESTS}:6.` }],
    ['that only adds a comment', [CODE, /^/, '// Replies.\n\n'], {}],
    ['that only changes line endings', [CODE, /\n/g, '\r\n'], {}],
  ])('%s', async (_, change, reasons) => {
    const found = await afterEdit(change);
    expect([found.reasons, found.unmarked]).toEqual([reasons, []]);
  });

  test.each<[string, Edit]>([
    ['an import', [CODE, /^/, "import './patch.mjs';\n"]],
    ['a function that nothing marked calls', [CODE, /$/, '\nexport function other() {}\n']],
    ['a hook', [TESTS, /$/, '\nbeforeEach(() => reset());\n']],
  ])('to %s touches every requirement of the file', async (_, change) => {
    expect((await afterEdit(change)).ids).toEqual(['post', 'author-only']);
  });

  test('reaches marked code that calls the changed function', async () => {
    const calling = FORUM_CODE[CODE]!.replace(
      'reply.author ===',
      'canPost(reply) && reply.author ===',
    );
    const found = await afterEdit([CODE, '<=', '<'], { [CODE]: calling });
    expect(found.reasons['author-only']).toBe(`Its code uses what changed at ${CODE}:5.`);
  });

  test('to a helper of a hook reaches the tests that never name it', async () => {
    const text = `function reset() { go(1); }\nbeforeEach(() => reset());\n${mark('post')}\nit('a', () => reset());\n${mark('silence')}\nit('b', f);\n`;
    expect((await afterEdit(['b.test.js', '1', '2'], { 'b.test.js': text })).ids).toEqual([
      'post',
      'silence',
    ]);
  });

  test('lists each test of a marked group by its own line and name', async () => {
    expect((await afterEdit([CODE, '===', '=='])).tests).toEqual([
      { file: TESTS, line: 10, name: 'is open to the author', group: 'deleting' },
      { file: TESTS, line: 11, name: 'is closed to others', group: 'deleting' },
    ]);
  });

  test.each(['domain/forum#post-reply', 'blueprint/server#reply-writer'])(
    'of %s reaches the requirement that uses it',
    async (ref) => {
      const found = await afterEdit(['src/api.js', '1', '2'], {
        'src/api.js': `${mark(ref)}\nconst a = 1;\n`,
      });
      expect(found.items).toMatchObject([{ ref }]);
      expect(found.requirements).toMatchObject([{ ref: 'feature/replies#cool-down' }]);
      expect(found.unmarked).toEqual([]);
    },
  );

  test('reaches a requirement that depends on the changed one', async () => {
    const depending = FORUM[FEATURE]!.replace(
      'id="author-only"',
      'id="author-only" depends-on="post"',
    );
    const found = await afterEdit([CODE, '<=', '<'], { [FEATURE]: depending });
    expect(found.reasons['author-only']).toBe(
      'It depends on feature/replies#post, whose code changed.',
    );
    expect(found.names).toHaveLength(3);
  });
});

describe('a change to unmarked code reaches the marked code of other files', () => {
  const limits = `${mark('silence')}\nexport const STRIKES = 3;\n\nexport const MAX = 500;\nexport const SPARE = 7;\n`;
  const using = (head: string, body: string) =>
    `${head}\n${mark('cool-down')}\nexport function go() { return ${body}; }\n${mark('author-only')}\nexport function stop() {}\n`;

  test.each<[string, Files]>([
    ['that imports it', { 'src/go.js': using("import { MAX } from './limits.js';", 'MAX') }],
    ['under an alias', { 'src/go.js': using("import { MAX as TOP } from './limits.js';", 'TOP') }],
    [
      'through an index and another helper',
      {
        'src/index.js': "export * from './limits.js';\n",
        'lib/fits.js': "import { MAX } from '../src';\nexport const fits = (n) => n < MAX;\n",
        'lib/go.js': using("import { fits } from './fits.js';", 'fits(1)'),
      },
    ],
  ])('%s', async (_, files) => {
    const found = await afterEdit(['src/limits.js', '500', '5000'], {
      'src/limits.js': limits,
      ...files,
    });
    expect(found.reasons).toEqual({
      'cool-down': 'Its code seems to use what changed at src/limits.js:4.',
    });
    expect(found.unmarked).toEqual([]);
  });

  test('in the same Go package, and its file is still unmarked', async () => {
    const found = await afterEdit(['quota/max.go', '5', '6'], {
      'quota/max.go': 'package x\n\nconst Max = 5\n',
      'quota/go.go': `package x\n\n${mark('silence')}\nfunc Go() int { return Max }\n`,
      'billing/other.go': `package y\n\n${mark('post')}\nfunc F() { Max() }\n`,
    });
    expect(found.ids).toEqual(['silence']);
    expect(found.unmarked).toEqual(['quota/max.go']);
  });

  test('and a marker on its neighbour does not claim what nothing uses', async () => {
    const found = await afterEdit(['src/limits.js', '7', '8'], { 'src/limits.js': limits });
    expect(found.unmarked).toEqual(['src/limits.js']);
    expect(found.reasons.silence).toContain('may be affected');
  });
});

describe('a change to the spec', () => {
  test('to a rule or an error lists what is marked with it, and its tests', async () => {
    const marked = { 'a.test.js': `${mark('domain/forum#delete-reply')}\nit('routes', f);\n` };
    const found = await afterEdit([DOMAIN, 'FORBIDDEN', 'NOT_OWNER'], marked);
    expect(found).toMatchObject({ ids: ['someone-elses', 'delete-reply'], names: ['routes'] });
    expect((await afterEdit([DOMAIN, '30 days', '3 days'])).reasons).toEqual({
      'kept-a-month': 'It was reworded.',
    });
  });

  test.each<[string, Edit, Record<string, unknown>]>([
    ['rewords a requirement', [FEATURE, '500', '400'], { post: 'It was reworded.' }],
    [
      'rewords a criterion',
      [FEATURE, 'Ada', 'Cy'],
      { 'author-only': expect.stringMatching(/^Its criterion .* was reworded/) },
    ],
    [
      'changes a used operation',
      [DOMAIN, 'Stores', 'Queues'],
      {
        'post-reply': 'It was reworded.',
        'cool-down': 'It depends on domain/forum#post-reply, which changed.',
      },
    ],
    ['rewraps a line', [FEATURE, 'can post', 'can\npost'], {}],
  ])('that %s', async (_, change, reasons) => {
    expect((await afterEdit(change)).reasons).toEqual(reasons);
  });

  test('that calls a feature done brings its musts before the gate', async () => {
    const draft = FORUM[FEATURE]!.replace('status: done', 'status: draft');
    const found = await afterEdit([FEATURE, 'draft', 'done'], { [FEATURE]: draft });
    expect(found.reasons).toEqual({
      post: 'feature/replies is now done.',
      'author-only': 'feature/replies is now done.',
    });
  });

  test('that removes a requirement gives no ref that the gate would refuse', async () => {
    const found = await afterEdit([
      FEATURE,
      /\{% requirement id="post"[^]*?\{% \/requirement %\}/,
      '',
    ]);
    expect(found.ids).toEqual([]);
    expect(found.notes.join()).toMatch(
      /2 errors, which will fail the gate.*No longer in the spec: feature\/replies#post/,
    );
  });

  test('that breaks a file is not complete', async () => {
    const found = await afterEdit([FEATURE, 'type: feature', 'type: [']);
    expect(found).toMatchObject({
      complete: false,
      notes: expect.arrayContaining([expect.stringContaining('may hide a requirement')]),
    });
  });

  test('to a Gherkin scenario lists it as a test', async () => {
    const gherkin =
      'Feature: Pay\n  Scenario: By card\n    Given a card\n  Scenario: In cash\n    Given a coin\n';
    const found = await afterEdit(['features/pay.feature', 'coin', 'note'], {
      'features/pay.feature': gherkin,
    });
    expect(found).toMatchObject({ tests: [{ line: 4, name: 'In cash' }], unmarked: [] });
  });
});

describe('files', () => {
  test('that are new, deleted, broken or no code are all accounted for', async () => {
    const root = await forum({ 'src/old.js': 'a();', '.gitignore': 'build\n' });
    rmSync(join(root, 'src/old.js'));
    writeFiles(root, {
      'src/naïve "new".js': 'b();',
      'src/typo.js': `${mark('pots')}\nc();`,
      'package.json': '{}',
      'build/out.js': 'd();',
    });
    expect(await affected(root)).toMatchObject({
      unmarked: ['src/naïve "new".js', 'src/old.js', 'src/typo.js'],
      unsearched: ['package.json'],
    });
  });

  test('that are deleted or moved touch what they were marked with', async () => {
    const root = await forum();
    renameSync(join(root, CODE), join(root, 'src/moved.mjs'));
    expect(await affected(root)).toMatchObject({ ids: ['post', 'author-only'], unmarked: [] });
    rmSync(join(root, 'src/moved.mjs'));
    expect((await affected(root)).requirements).toHaveLength(2);
  });

  test('outside the root are found through trace.include', async () => {
    const spec = Object.entries(FORUM).map(([path, text]) => [`docs/spec/${path}`, text]);
    const top = await repository({
      ...Object.fromEntries(spec),
      ...FORUM_CODE,
      'docs/spec/starspec.config.json': '{ "trace": { "include": ["../../src", "../../test"] } }',
    });
    edit(top, CODE, '===', '==');
    writeFiles(top, { 'other/app.js': 'a();' });
    expect(await affected(join(top, 'docs/spec'))).toMatchObject({
      reasons: { 'author-only': `Its code changed at ../../${CODE}:10.` },
      ids: ['author-only'],
      unmarked: [],
    });
  });

  test('in a submodule are compared one by one', async () => {
    const inner = await repository({ 'replies.mjs': FORUM_CODE[CODE]!, 'same.js': 'a();' });
    const root = await repository(FORUM);
    await git(root, '-c', 'protocol.file.allow=always', 'submodule', 'add', inner, 'lib');
    await commitAll(root);
    edit(root, 'lib/replies.mjs', '===', '==');
    expect(await affected(root)).toMatchObject({
      ids: ['author-only'],
      unmarked: [],
      unsearched: [],
    });
  });
});

describe('revisions', () => {
  test('a range leaves out the working tree, and what the base has gained since', async () => {
    const root = await forum();
    await git(root, 'branch', 'work');
    writeFiles(root, { 'src/on-main.js': 'a();' });
    await commitAll(root);
    await git(root, 'checkout', 'work');
    edit(root, CODE, '===', '==');
    await commitAll(root);
    edit(root, CODE, '<=', '<');
    expect(await affected(root, { from: 'main...HEAD' })).toMatchObject({
      ids: ['author-only'],
      unmarked: [],
    });
    expect((await affected(root)).ids).toEqual(['post']);
  });

  test('before the first commit, everything is new', async () => {
    const root = tempProject({ ...FORUM, ...FORUM_CODE });
    await git(root, 'init');
    expect((await affected(root)).requirements).toHaveLength(4);
  });
});

test("a Kiro project's own references count", async () => {
  const root = await repository({
    '.kiro/specs/pay/requirements.md':
      '### Requirement 1: Cards\n\n#### Acceptance Criteria\n\n1. THE till SHALL take a card\n',
    'pay.go': 'package pay\n\n// Requirements: 1.1\nfunc Take() int { return 1 }\n',
    'pay_test.go':
      'package pay\n\n// Validates: Requirements 1.1\nfunc TestTake(t *testing.T) {\n\tt.Run("visa", f)\n}\n',
  });
  edit(root, 'pay.go', 'return 1', 'return 2');
  expect(await affected(root)).toMatchObject({
    requirements: [{ ref: 'feature/pay#1' }],
    names: ['TestTake'],
  });
});
