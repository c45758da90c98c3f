// An agent's day, through a real MCP client, a real repository and a real test runner.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { JsonObject } from '@starspec/compiler/base';
import { run, starspec, writeFiles } from '#testing/cli.js';
import { FORUM, FORUM_CODE, mark } from '#testing/forum.js';
import { column } from '#testing/library.js';
import { call, callText, connect, type AnyClient } from '#testing/mcp-clients.js';
import { doc } from '#testing/project.js';
import { commitAll, repository } from '#testing/tracing.js';

const AUTHOR_ONLY = 'feature/replies#author-only';
let root: string;
let client: AnyClient;

const ask = async (tool: string, input = {}) => (await call(client, tool, input)) as JsonObject;

function edit(path: string, from: string, to: string): void {
  writeFiles(root, { [path]: readFileSync(join(root, path), 'utf8').replace(from, to) });
}

/** Runs the tests that `get_affected` listed, and no others. */
function runTests(tests: unknown) {
  const args = [
    '--test',
    '--test-reporter=junit',
    '--test-reporter-destination=reports/node.xml',
    ...column(tests, 'name').map((name) => `--test-name-pattern=^${String(name)}$`),
    ...new Set(column(tests, 'file').map(String)),
  ];
  return run(process.execPath, args, root);
}

beforeAll(async () => {
  const secret =
    '{% feature scope="internal" %}\n{% requirement id="zebra" priority="could" %}Hidden.{% /requirement %}\n{% /feature %}';
  root = await repository({
    ...FORUM,
    ...FORUM_CODE,
    ...doc('feature', 'secret', secret),
    'src/secret.mjs': `${mark('feature/secret#zebra')}\nexport const code = 1;\n`,
    'src/purge.mjs': `${mark('domain/forum#kept-a-month')}\nexport const DAYS = 30;\n`,
    'starspec.config.json': '{ "trace": { "reports": ["reports/*.xml"] } }',
    'reports/.gitignore': '*.xml\n',
  });
  client = await connect('2.x', { root });
});

afterAll(() => client?.close());

test('the instructions say when to call each tool of the loop', () => {
  for (const tool of ['get_context', 'get_affected', 'get_trace', 'get_next', 'get_impact'])
    expect(client.getInstructions()).toContain(tool);
});

test('file → requirement → edit → affected → those tests → green gate', async () => {
  const context = await ask('get_context', { id: 'src/replies.mjs:10' });
  expect(context).toMatchObject({
    governedBy: [AUTHOR_ONLY],
    'feature/replies': { requirements: [{ id: 'author-only' }], criteria: [{}] },
    'domain/forum': { rules: [{ id: 'kept-a-month' }] },
  });
  expect(await ask('get_affected')).toEqual({ requirements: [], tests: [], unmarked: [] });

  // The first edit is wrong, and the listed tests are enough to show it.
  edit('src/replies.mjs', 'reply.author === member', 'Boolean(member && reply)');
  const { requirements, tests } = await ask('get_affected');
  expect(requirements).toEqual([
    { ref: AUTHOR_ONLY, state: 'tested', reason: 'Its code changed at src/replies.mjs:10.' },
  ]);
  expect(column(tests, 'name')).toEqual(['is open to the author', 'is closed to others']);
  const gate = ['trace', '--gate', ...column(requirements, 'ref').map(String)];
  expect(await starspec(gate, root)).toMatchObject({ status: 1 });
  await runTests(tests);
  expect(await starspec(gate, root)).toMatchObject({ status: 1 });
  expect((await ask('get_next')).items).toContainEqual({
    ref: AUTHOR_ONLY,
    reason: 'It is failing at test/replies.test.mjs:8.',
  });

  edit('src/replies.mjs', 'Boolean(member && reply)', 'member === reply.author');
  expect(await runTests((await ask('get_affected')).tests)).toMatchObject({ status: 0 });
  expect(await ask('get_trace', { id: 'src/replies.mjs:10' })).toMatchObject({
    requirements: [{ ref: AUTHOR_ONLY, state: 'passing' }],
  });
  expect(await starspec(gate, root)).toMatchObject({ status: 0 });
  // The other requirement's test did not run, so the whole gate has nothing to go by.
  expect(await starspec(['trace', '--gate'], root)).toMatchObject({ status: 1 });
  await commitAll(root);
  expect(column((await ask('get_affected', { rev: 'HEAD~1' })).requirements, 'ref')).toEqual([
    AUTHOR_ONLY,
  ]);
});

test('a path in a sentence counts before its words', async () => {
  const { matches } = await ask('get_context', {
    id: 'the troll crashes it at src/replies.mjs:5, again',
  });
  expect(matches).toEqual(['feature/replies#post']);
});

test('a marker may name a rule, without a warning', async () => {
  expect(await ask('get_context', { id: 'src/purge.mjs:2' })).toMatchObject({
    governedBy: ['domain/forum#kept-a-month'],
    'domain/forum': { rules: [{ id: 'kept-a-month' }], marked: [{ code: 'src/purge.mjs:1' }] },
  });
  expect(await ask('get_impact', { id: 'src/purge.mjs' })).toMatchObject({
    files: [{ item: 'domain/forum#kept-a-month', code: 'src/purge.mjs:1' }],
  });
  expect(column((await ask('get_system_status')).diagnostics, 'code')).not.toContain(
    'untraceable-marker',
  );
});

test('a file that was just written is known, and said to be unmarked', async () => {
  writeFiles(root, { 'src/zoo.mjs': 'export const giraffe = 1;\n' });
  expect(await ask('get_context', { id: 'src/zoo.mjs' })).toEqual({
    code: 'src/zoo.mjs',
    governedBy: [],
    note: expect.stringContaining('Nothing in src/zoo.mjs is marked.'),
  });
  expect((await ask('get_affected')).unmarked).toEqual(['src/zoo.mjs']);
});

test('what is outside the scope is counted, and not named', async () => {
  edit('src/secret.mjs', '1', '2');
  const answers = [await ask('get_affected'), await ask('get_context', { id: 'src/secret.mjs' })];
  expect(answers[0]?.note).toContain('1 hidden item');
  expect(answers[1]?.note).toContain('1 item outside your scope');
  expect(JSON.stringify([...answers, await ask('get_next')])).not.toMatch(/zebra|feature\/secret/);
});

test.each(['nowhere', '--output=x'])('the revision "%s" is refused', async (rev) => {
  expect(await callText(client, 'get_affected', { rev })).toEqual({
    isError: true,
    text: expect.stringContaining(`"${rev}" is not a revision.`),
  });
});

test('from bundles alone, a path gives the markers of its file, the nearest first', async () => {
  await starspec(['compile'], root);
  const args = ['context', 'src/replies.mjs:10', '--bundles', 'dist/bundles', '--format', 'json'];
  expect(JSON.parse((await starspec(args, root)).stdout)).toMatchObject({
    governedBy: [AUTHOR_ONLY, 'feature/replies#post'],
    guess: expect.stringContaining('do not hold the code'),
  });
});

test('in a shell, impact starts from code, and context from unquoted words', async () => {
  const impact = await starspec(['impact', 'src/replies.mjs:5', '--format', 'json'], root);
  expect(JSON.parse(impact.stdout)).toMatchObject({
    governedBy: ['feature/replies#post'],
    tests: [{ file: 'test/replies.test.mjs', line: 5 }],
  });
  expect((await starspec(['impact', 'src/zoo.mjs'], root)).stdout).toContain('is not known');
  const context = await starspec(['context', 'authors', 'remove', 'replies'], root);
  expect(context.stdout).toContain(`matches[1]: ${AUTHOR_ONLY}`);
});
