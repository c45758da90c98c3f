import { existsSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { run, starspec, tempProject, writeFiles } from '#testing/cli.js';
import {
  commitAll,
  feature,
  FEATURE_PATH,
  report,
  repository,
  requirement,
} from '#testing/tracing.js';

const VITEST = fileURLToPath(
  new URL('../../../../node_modules/vitest/vitest.mjs', import.meta.url),
);
const MARK = '// @spec feature/x#fee\n';
const spec = (text: string) => ({
  [FEATURE_PATH]: feature(requirement('fee', text), { status: 'done' }),
});
const lockOf = (root: string) => readFileSync(join(root, 'starspec.lock'), 'utf8');

it('follows a requirement from untraced to accepted, on real vitest runs', async () => {
  const root = await repository({
    ...spec('A late cancellation costs half the price.'),
    '.gitignore': 'out/\nnode_modules/\n',
    'content/starspec.config.json':
      '{ "trace": { "sourceUrl": "https://example.com/{file}#L{line}" } }',
  });
  const reports: string[] = [];
  const runTests = async () => {
    await run(
      process.execPath,
      [VITEST, 'run', '--globals', '--reporter=junit', '--outputFile=out/junit.xml'],
      root,
    );
    reports.splice(0, 2, '--report', 'out/*.xml');
  };
  const gate = async () => {
    const { status, stdout } = await starspec(
      ['trace', '--gate', '--format=json', ...reports],
      root,
    );
    const { requirements, diagnostics } = JSON.parse(stdout);
    return { status, ...requirements[0], codes: diagnostics.map((d: { code: string }) => d.code) };
  };

  expect(await gate()).toMatchObject({
    status: 1,
    state: 'untraced',
    codes: ['unmet-requirement'],
  });

  const code = (divisor: number) => ({
    'lib/fee.js': `${MARK}export const fee = (price) => price / ${divisor};`,
  });
  writeFiles(root, { ...code(3), 'out/built.js': MARK });
  expect(await gate()).toMatchObject({ status: 1, state: 'implemented' });

  const test = `import { fee } from './fee.js';\ndescribe('fee', () => {\n  ${MARK}  it('is half', () => expect(fee(12)).toBe(6));\n});`;
  writeFiles(root, { 'lib/fee.test.js': test });
  await runTests();
  expect(await gate()).toMatchObject({
    status: 1,
    state: 'failing',
    codes: ['failing-requirement'],
  });

  writeFiles(root, code(2));
  await runTests();
  expect(await gate()).toEqual({
    status: 0,
    ref: 'feature/x#fee',
    priority: 'must',
    state: 'passing',
    stale: false,
    code: [{ file: 'lib/fee.js', line: 1 }],
    tests: [{ file: 'lib/fee.test.js', line: 3, result: 'passed' }],
    criteria: [],
    codes: [],
  });
  expect(existsSync(join(root, 'starspec.lock'))).toBe(false);
  await starspec(['accept'], root);
  await commitAll(root);
  const first = lockOf(root);

  writeFiles(root, spec('A late cancellation costs half the price, rounded down.'));
  renameSync(join(root, FEATURE_PATH), join(root, 'content/x.feature.mdoc'));
  expect(await gate()).toMatchObject({
    status: 1,
    state: 'passing',
    stale: true,
    codes: ['stale-requirement'],
  });
  await starspec(['compile'], root);
  const page = readFileSync(join(root, 'src/content/docs/features/x.mdx'), 'utf8');
  expect(page).toContain('stale');
  expect(page).toContain('https://example.com/lib/fee.js#L1');
  expect(readFileSync(join(root, 'dist/bundles/aggregate/trace.toon'), 'utf8')).toContain(
    'fee,must,tested,true',
  );
  expect(lockOf(root)).toBe(first);

  expect((await starspec(['accept', 'feature/x#fee'], root)).stdout).toContain(
    'accepted  feature/x#fee',
  );
  expect(await gate()).toMatchObject({ status: 0, state: 'passing', stale: false });
});

describe('on a small project', () => {
  const LOCK = `version 1\nfeature/x#fee wording=${'0'.repeat(16)}\n`;
  const files = {
    ...spec('Half.'),
    'a.ts': MARK,
    'a.test.ts': `${MARK}it('one', f);`,
    'starspec.lock': LOCK,
  };

  it('trace prints states and what to review, and takes the reports of an expanded glob', async () => {
    const root = tempProject({
      ...files,
      'a.xml': '<testsuite/>',
      'b.xml': report('a.test.ts', { one: 'passed' }),
    });
    const { status, stdout } = await starspec(['trace', '--report', 'a.xml', 'b.xml'], root);
    expect(status).toBe(0);
    expect(stdout).toMatchInlineSnapshot(`
      "feature/x
        passing      fee  must    1 in code, 1 test  stale

      1 requirement: 1 passing; 1 stale

      content/features/x.feature.mdoc:8:1 warning stale-requirement: feature/x#fee was reworded after its code and tests were accepted.
        8 | {% requirement id="fee" %}
          | ^
        hint: Review them, then run "starspec accept feature/x#fee".
        see: a.ts:1:1 Review this code.
        see: a.test.ts:1:1 Review this test.

      1 document, 0 errors, 1 warning
      "
    `);
  });

  it('trace prints annotations, and fails on a warning under --strict', async () => {
    const { status, stdout } = await starspec(
      ['trace', '--strict', '--format=github'],
      tempProject(files),
    );
    expect(stdout).toMatch(
      /^::warning file=content\/features\/x.feature.mdoc,line=8,.*stale-requirement.*\n$/,
    );
    expect(status).toBe(1);
  });

  it('the gate fails when a document does not parse', async () => {
    const root = tempProject({ [FEATURE_PATH]: '---\ntype: [\n---\n' });
    expect((await starspec(['trace', '--gate'], root)).status).toBe(1);
  });

  it('the gate fails on a report that it cannot read, whatever the rules say', async () => {
    const root = tempProject({
      ...spec('Half.'),
      'content/starspec.config.json': '{ "rules": { "invalid-report": "off" } }',
      'r.xml': '<testsuite>\n<testcase',
    });
    const { status, stdout } = await starspec(['trace', '--gate', '--report', 'r.xml'], root);
    expect([status, stdout]).toEqual([1, expect.stringContaining('error invalid-report')]);
  });

  it('the gate fails without a configured report or a requirement, whatever the rules say', async () => {
    const config = {
      trace: { reports: ['out/*.xml'] },
      rules: { 'missing-report': 'off', 'no-requirements': 'off' },
    };
    const root = tempProject({
      [FEATURE_PATH]: feature(''),
      'content/starspec.config.json': JSON.stringify(config),
    });
    const { status, stdout } = await starspec(['trace', '--gate'], root);
    expect([status, stdout.match(/error [a-z-]+/g)]).toEqual([
      1,
      ['error no-requirements', 'error missing-report'],
    ]);
  });

  it('the gate passes after accept --baseline', async () => {
    const root = tempProject(spec('Half.'));
    await starspec(['accept', '--baseline'], root);
    const { status, stdout } = await starspec(['trace', '--gate'], root);
    expect([status, stdout]).toEqual([0, expect.stringContaining('The baseline excuses 1 gap.')]);
  });

  it.for([
    [
      ['accept', '--report', 'r.xml'],
      { 'r.xml': '<testsuite>\n<testcase' },
      1,
      'r.xml:2:10 error invalid-report',
    ],
    [
      ['accept'],
      { 'starspec.lock': `${LOCK}${'<'.repeat(7)} HEAD\n` },
      1,
      'starspec.lock:3:1 error merge-conflict',
    ],
    [['accept', '--report', 'none/*.xml'], {}, 2, 'No test report matches "none/*.xml".'],
    [['accept', 'feature/x#fe'], {}, 2, 'Did you mean "feature/x#fee"?'],
    [['diff', 'HEAD'], {}, 2, 'The project is not in a git repository.'],
  ] as const)(
    '%j with %j says why not, and leaves the lock',
    async ([args, more, status, words]) => {
      const root = tempProject({ ...files, ...more });
      const before = lockOf(root);
      const result = await starspec([...args], root);
      expect(result.stdout + result.stderr).toContain(words);
      expect([result.status, lockOf(root)]).toEqual([status, before]);
    },
  );
});
