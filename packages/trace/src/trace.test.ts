import { describe, expect, it } from 'vitest';
import type { Finding } from '@starspec/compiler/core';
import { criteria, feature, FEATURE_PATH, report, requirement, traced } from '#testing/tracing.js';

const body = requirement('booking') + requirement('refund');
const spec = {
  [FEATURE_PATH]: feature(body + criteria(['requirement="booking" id="full"', 'It is full.'])),
};
const MARK = '// @spec feature/x#booking\n';
const said = (findings: Finding[]) =>
  findings.map((f) => `${f.file}:${f.line}:${f.column} ${f.code} ${f.message} ${f.hint}`);

describe('markers', () => {
  it('tells tests from code by the path', async () => {
    const code = ['src/Latest.java', 'src/contest.py', 'src/spec.ts', 'testing.go'];
    const tests = [
      'Tests/AppTests/Booking.swift',
      'a.bats',
      'a.spec.ts',
      'a_test.go',
      'src/ShelfTest.java',
      'src/__tests__/a.js',
      'test_a.py',
    ];
    const files = Object.fromEntries([...code, ...tests].map((path) => [path, MARK]));
    const found = (await traced({ ...spec, ...files })).trace.traces.get('feature/x#booking');
    expect(found?.code.map(({ file }) => file)).toEqual(code);
    expect(found?.tests.map(({ file }) => file)).toEqual(tests);
  });

  it('warns of a folder to search that holds nothing', async () => {
    const config = { 'content/starspec.config.json': '{ "trace": { "include": ["scr"] } }' };
    expect((await traced({ ...spec, ...config })).trace.findings).toMatchObject([
      { code: 'unmatched-include' },
    ]);
  });

  it('takes the patterns of tests from the config', async () => {
    const { states } = await traced({
      ...spec,
      'content/starspec.config.json': '{ "trace": { "tests": ["checks"] } }',
      'checks/a.ts': MARK,
      'a.test.ts': '// @spec feature/x#refund',
    });
    expect(states).toEqual({ booking: 'tested', refund: 'implemented' });
  });

  it("counts a criterion's marker towards its requirement, in UTF-16 too", async () => {
    const code = Buffer.from('\uFEFF\r\n# @spec feature/x#booking/full\r\n', 'utf16le');
    const { trace } = await traced({ ...spec, 'a.ps1': code });
    expect(trace.traces.get('feature/x#booking')?.code).toEqual([{ file: 'a.ps1', line: 2 }]);
  });

  it('reports each one that counts for nothing', async () => {
    const refs = [
      'feature/x#bookng',
      'featur/x#refund',
      'feature/x#full',
      'feature/x#zzz',
      'feature/x',
    ];
    const { trace } = await traced({
      ...spec,
      'a.ts': refs.map((ref) => `// @spec ${ref}\n`).join(''),
    });
    expect(said(trace.findings)).toMatchInlineSnapshot(`
      [
        "a.ts:1:10 unresolved-marker feature/x has no requirement or criterion "bookng". Did you mean "feature/x#booking"?",
        "a.ts:2:10 unresolved-marker No document is named "featur/x". Did you mean "feature/x#refund"?",
        "a.ts:3:10 unresolved-marker feature/x has no requirement or criterion "full". Did you mean "feature/x#booking/full"?",
        "a.ts:4:10 unresolved-marker feature/x has no requirement or criterion "zzz". Name a requirement of feature/x, such as #booking or #refund.",
        "a.ts:5:10 untraceable-marker "feature/x" is a whole document, so this marker counts towards no requirement. Name a requirement of feature/x, such as #booking or #refund.",
      ]
    `);
  });
});

describe('results', () => {
  const two = `${MARK}it('one', f);\n${MARK}it('two', f);\n`;
  const stateWith = async (source: string, xml: string, more = {}) =>
    (await traced({ ...spec, 'a.test.ts': source, 'reports/r.xml': xml, ...more })).states.booking;

  it.each([
    [{ one: 'passed', two: 'passed' }, 'passing'],
    [{ one: 'passed', two: 'failure' }, 'failing'],
    [{ one: 'passed', two: 'skipped' }, 'tested'],
    [{ one: 'passed' }, 'tested'],
    [{ two: 'failure' }, 'failing'],
    [{ 'a.test.ts': 'failure' }, 'failing'],
  ] as const)('%j is %s', async (results, state) => {
    expect(await stateWith(two, report('a.test.ts', results))).toBe(state);
  });

  it('does not take the result of a test with the same name in another file', async () => {
    const xml = report('other/a.test.ts', { one: 'passed', two: 'passed' });
    expect(await stateWith(two, xml, { 'other/a.test.ts': '' })).toBe('tested');
  });

  it('needs every test of a marked group or file', async () => {
    const group = `${MARK}describe('g', () => {\n  it('one', f);\n  it('two', f);\n});`;
    expect(await stateWith(group, report('a.test.ts', { 'g > one': 'passed' }))).toBe('tested');
    const file = `${MARK}import 'x';\nit('one', f);\nit('two', f);`;
    expect(await stateWith(file, report('a.test.ts', { one: 'passed', two: 'failure' }))).toBe(
      'failing',
    );
  });

  it('counts a failure in any of several reports', async () => {
    const again = { 'reports/again.xml': report('a.test.ts', { one: 'failure' }) };
    expect(await stateWith(two, report('a.test.ts', { one: 'passed', two: 'passed' }), again)).toBe(
      'failing',
    );
  });

  it('matches a reference in the name of a test that has no marker, and no longer one', async () => {
    const xml = report('far.test.ts', {
      'meets feature/x#refund.': 'failure',
      'feature/x#booking-fee': 'passed',
    });
    const { states, trace } = await traced({ ...spec, 'reports/r.xml': xml });
    expect(states).toEqual({ booking: 'untraced', refund: 'failing' });
    expect(trace.traces.get('feature/x#refund')?.tests).toEqual([
      { file: 'reports/r.xml', line: 2, result: 'failed' },
    ]);
  });

  it('finds a file from the folder of its report, as in a monorepo', async () => {
    const files = {
      ...spec,
      'web/a.test.ts': two,
      'api/a.test.ts': two.replaceAll('booking', 'refund'),
    };
    const xml = report('a.test.ts', { one: 'passed', two: 'passed' });
    const { states } = await traced(
      { ...files, 'web/out/r.xml': xml },
      { reports: ['web/out/r.xml'] },
    );
    expect(states).toEqual({ booking: 'passing', refund: 'tested' });
  });

  it('finds the TypeScript source of a compiled test', async () => {
    const xml = report('dist/b.test.js', { one: 'passed' });
    const files = { ...spec, '.gitignore': 'dist/', 'dist/b.test.js': '', 'reports/r.xml': xml };
    expect(
      (await traced({ ...files, 'src/b.test.ts': `${MARK}it('one', f);` })).states.booking,
    ).toBe('passing');
    expect(
      (await traced({ ...files, 'src/c/b.test.ts': `${MARK}it('one', f);` })).states.booking,
    ).toBe('tested');
  });

  it('does not count the pass of a test that no longer exists', async () => {
    const xml = report('gone.test.ts', { 'holds @spec feature/x#booking': 'passed' });
    const { states, trace } = await traced({ ...spec, 'reports/r.xml': xml });
    expect(states.booking).toBe('untraced');
    expect(trace.findings).toMatchObject([
      { code: 'outdated-report', file: 'reports/r.xml', line: 2 },
    ]);
  });

  it('counts no pass while a report cannot be read', async () => {
    const xml = report('a.test.ts', { one: 'passed', two: 'passed' });
    expect(await stateWith(two, xml, { 'reports/cut.xml': '<testsuite>' })).toBe('tested');
  });

  it('reports a failure in a marked file that no test accounts for', async () => {
    const source = `${two}describe('g', () => {\n  it('three', f);\n  declareTests();\n});`;
    const xml = report('a.test.ts', {
      one: 'passed',
      two: 'passed',
      'g > three': 'failure',
      'g > four': 'failure',
    });
    const { trace } = await traced({ ...spec, 'a.test.ts': source, 'reports/r.xml': xml });
    expect(trace.findings).toMatchObject([
      {
        code: 'unmatched-failure',
        severity: 'error',
        file: 'a.test.ts',
        line: 5,
        related: [{ line: 5 }],
      },
    ]);
  });

  it("tells Jest's namesakes apart by their neighbours, or by the stack trace", async () => {
    const suite = (...cases: string[]) =>
      `<testsuite name="undefined">${cases.join('')}</testsuite>`;
    const jest = (name: string, more = '') =>
      `<testcase classname=" ${name}" name=" ${name}">${more}</testcase>`;
    const stateIn = (other: string, ...suites: string[]) =>
      stateWith(`${MARK}it('one', f);`, `<testsuites>${suites.join('')}</testsuites>`, {
        'b.test.ts': other,
      });
    const [ours, same, more] = [
      suite(jest('one')),
      "it('one', f);",
      "it('one', f);\nit('two', f);",
    ];
    expect(await stateIn(same, ours)).toBe('tested');
    expect(await stateIn(same, ours, ours)).toBe('passing');
    expect(
      await stateIn(same, ours, suite(jest('one', '<failure>at (/ci/b.test.ts:1:5)</failure>'))),
    ).toBe('passing');
    expect(await stateIn(more, ours, suite(jest('one', '<failure/>'), jest('two')))).toBe(
      'passing',
    );
    expect(await stateIn(more, suite(jest('one'), jest('two')))).toBe('tested');
  });

  describe('of two packages with the same test', () => {
    const pytest = (result = '') =>
      `<testsuite name="pytest"><testcase classname="tests.test_app" name="test_up">${result}</testcase></testsuite>`;
    const files = {
      ...spec,
      'web/tests/test_app.py': '# @spec feature/x#booking\ndef test_up(): pass',
      'api/tests/test_app.py': '# @spec feature/x#refund\ndef test_up(): pass',
    };

    it.each([
      [{ 'api/out/p.xml': pytest() }, 'tested', 'passing'],
      [{ 'api/out/p.xml': pytest(), 'web/out/p.xml': pytest('<failure/>') }, 'failing', 'passing'],
      [
        { 'out/api.xml': pytest(), 'out/junit-web.xml': pytest('<failure/>') },
        'failing',
        'passing',
      ],
      [{ 'out/1.xml': pytest(), 'out/2.xml': pytest() }, 'tested', 'tested'],
      [{ 'out/1.xml': pytest(), 'out/2.xml': pytest('<failure/>') }, 'failing', 'failing'],
    ])(
      'go by where each report is, and what it is called: %#',
      async (reports, booking, refund) => {
        const { states } = await traced(
          { ...files, ...reports },
          { reports: Object.keys(reports) },
        );
        expect(states).toEqual({ booking, refund });
      },
    );
  });

  it("finds a folder's reports of both formats, in any letter case", async () => {
    const files = {
      ...spec,
      'content/starspec.config.json': '{ "trace": { "reports": ["out"] } }',
      'out/A.XML': '<testsuite/>',
      'out/b.trx': '<TestRun/>',
      'out/c.html': '',
    };
    expect((await traced(files, { reports: undefined })).trace.reports).toEqual([
      'out/A.XML',
      'out/b.trx',
    ]);
  });

  it('warns of a configured report that is absent, and of a lock entry that is left over', async () => {
    const files = {
      ...spec,
      'content/starspec.config.json': '{ "trace": { "reports": ["out/*.xml"] } }',
      'starspec.lock': 'version 1\n\nfeature/x#gone baseline=untraced\n',
    };
    expect(said((await traced(files, { reports: undefined })).trace.findings))
      .toMatchInlineSnapshot(`
      [
        "out/*.xml:1:1 missing-report No test report matches "out/*.xml". Run the tests first, or fix trace.reports in the config.",
        "starspec.lock:3:1 orphan-lock-entry feature/x#gone is no longer a requirement. If it was renamed, review its code and tests. "starspec accept" drops this line.",
      ]
    `);
  });
});
