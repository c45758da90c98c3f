import { describe, expect, it } from 'vitest';
import { criteria, feature, FEATURE_PATH, report, requirement, traced } from '#testing/tracing.js';
import { accept } from './accept.js';
import { evaluateGate } from './gate.js';
import { formatLock } from './lock/lock-file.js';

const MARK = '// @spec feature/x#r\n';
const test = { 'a.test.ts': `${MARK}it('one', f);` };
const AT = {
  untraced: {},
  implemented: { 'a.ts': MARK },
  tested: test,
  passing: { ...test, 'reports/r.xml': report('a.test.ts', { one: 'passed' }) },
  failing: { ...test, 'reports/r.xml': report('a.test.ts', { one: 'failure' }) },
};
type State = keyof typeof AT;

function project(
  state: State,
  { status = 'done', priority = 'must', text = 'Old.', lock = 'version 1' } = {},
) {
  const source = feature(requirement('r', text, `priority="${priority}" `), { status });
  return traced({ [FEATURE_PATH]: source, 'starspec.lock': lock, ...AT[state] });
}

async function verdict(...args: Parameters<typeof project>) {
  const { spec, trace } = await project(...args);
  return evaluateGate(spec, trace, true).findings;
}

async function accepted(state: State, { baseline = false, lock = 'version 1' } = {}) {
  const { spec, trace } = await project(state, { lock });
  return formatLock((await accept(spec, trace, { refs: [], baseline })).lock);
}

describe('the gate', () => {
  it.each([
    ['passing', 'done', 'must', []],
    ['tested', 'qa', 'must', ['unmet-requirement']],
    ['implemented', 'done', 'must', ['unmet-requirement']],
    ['untraced', 'done', 'should', []],
    ['untraced', 'ready', 'must', []],
    ['failing', 'draft', 'could', ['failing-requirement']],
  ] as const)('on %s in a %s document, as a %s: %j', async (state, status, priority, codes) => {
    expect((await verdict(state, { status, priority })).map(({ code }) => code)).toEqual(codes);
  });

  it('points at the requirement, and says what to do', async () => {
    const lock = await accepted('passing');
    const findings = [await verdict('untraced'), await verdict('failing', { lock, text: 'New.' })];
    const lines = findings
      .flat()
      .map(({ line, column, message, hint, related }) =>
        [
          `${line}:${column}`,
          message,
          hint,
          ...related.map((r) => `${r.file}:${r.line} ${r.message}`),
        ].join(' '),
      );
    expect(lines).toMatchInlineSnapshot(`
      [
        "8:1 feature/x#r is a must in a done document, but no code or test is marked with it. Mark a test with "@spec feature/x#r".",
        "8:1 feature/x#r was reworded after its code and tests were accepted. Review them, then run "starspec accept feature/x#r". a.test.ts:1 Review this test.",
        "8:1 A test of feature/x#r failed. Fix the code or the test. a.test.ts:1 This test failed.",
      ]
    `);
  });

  it('names the test of a marked group that has no result', async () => {
    const { spec, trace } = await traced({
      [FEATURE_PATH]: feature(requirement('r'), { status: 'done' }),
      'a.test.ts': `${MARK}describe('g', () => {\n  it('one', f);\n  it('two', f);\n});`,
      'reports/r.xml': report('a.test.ts', { 'g > one': 'passed' }),
    });
    expect(evaluateGate(spec, trace, true).findings).toMatchObject([
      { related: [{ message: 'The test "two" on line 4 is in no report.' }] },
    ]);
  });

  it('fails when there is no requirement', async () => {
    const { spec, trace } = await traced({ [FEATURE_PATH]: feature('') });
    expect(evaluateGate(spec, trace, true).findings).toMatchObject([
      { code: 'no-requirements', severity: 'error' },
    ]);
    expect(evaluateGate(spec, trace, false).findings).toEqual([]);
  });

  it('gives each criterion its own state, and asks for its test if the rules do', async () => {
    const cases = criteria(
      ['requirement="r" id="full"', 'Full.'],
      ['requirement="r" id="empty"', 'Empty.'],
    );
    const files = {
      ...AT.passing,
      [FEATURE_PATH]: feature(requirement('r') + cases, { status: 'done' }),
      'a.test.ts': "// @spec feature/x#r/full\nit('one', f);",
    };
    const { spec, trace } = await traced(files);
    expect(trace.traces.get('feature/x#r')?.criteria).toEqual([
      { ref: 'feature/x#r/full', state: 'passing' },
      { ref: 'feature/x#r/empty', state: 'untraced' },
    ]);
    expect(evaluateGate(spec, trace, true).findings).toEqual([]);
    const strict = await traced({
      ...files,
      'content/starspec.config.json': '{ "rules": { "untested-criterion": "error" } }',
    });
    expect(evaluateGate(strict.spec, strict.trace, true).findings).toMatchObject([
      { code: 'untested-criterion', line: 15 },
    ]);
  });

  it('when off, only warns of stale wording', async () => {
    const { spec, trace } = await project('failing', {
      lock: await accepted('passing'),
      text: 'New.',
    });
    expect(evaluateGate(spec, trace, false).findings).toMatchObject([
      { code: 'stale-requirement', severity: 'warning' },
    ]);
  });
});

describe('the baseline', () => {
  it.each([
    ['untraced', 'untraced', 0],
    ['untraced', 'implemented', 0],
    ['untraced', 'failing', 1],
    ['tested', 'untraced', 1],
    ['failing', 'failing', 0],
  ] as const)('taken at %s, and now %s: %i errors', async (then, now, errors) => {
    const lock = await accepted(then, { baseline: true });
    const findings = await verdict(now, { lock });
    expect(findings.filter(({ severity }) => severity === 'error')).toHaveLength(errors);
  });

  it('tightens with each accept, and never loosens without being asked', async () => {
    const lock = await accepted('implemented', { baseline: true });
    expect(await accepted('tested', { lock })).toContain('baseline=tested');
    expect(await accepted('failing', { lock })).toContain('baseline=implemented');
    expect(await accepted('passing', { lock })).not.toContain('baseline');
  });

  it('does not excuse stale wording', async () => {
    const lock = await accepted('implemented', { baseline: true });
    expect(await verdict('implemented', { lock, text: 'New.' })).toMatchObject([
      { code: 'stale-requirement' },
    ]);
  });
});

describe('accept', () => {
  const files = {
    [FEATURE_PATH]: feature(requirement('r') + requirement('s') + requirement('t')),
    'a.ts': '// @spec feature/x#r feature/x#s',
    'starspec.lock': 'version 1\nfeature/y#gone baseline=untraced',
  };

  it('touches only what it is given', async () => {
    const { spec, trace } = await traced(files);
    const { lock, acceptance } = await accept(spec, trace, {
      refs: ['feature/x#s', 'feature/x#t'],
    });
    expect(acceptance).toMatchObject({ accepted: ['feature/x#s'], untraced: ['feature/x#t'] });
    expect(formatLock(lock).match(/^feature\S+/gm)).toEqual(['feature/x#s', 'feature/y#gone']);
  });

  it('drops what is gone, unless an error in the spec may be hiding it', async () => {
    const dropped = async (more = {}) => {
      const { spec, trace } = await traced({ ...files, ...more });
      return (await accept(spec, trace, { refs: [] })).acceptance.dropped;
    };
    expect(await dropped()).toEqual(['feature/y#gone']);
    expect(await dropped({ 'content/features/y.feature.mdoc': '---\ntype: [\n---\n' })).toEqual([]);
  });
});
