import { describe, expect, test } from 'vitest';
import type { Files } from '#testing/cli.js';
import { KIRO, OPENSPEC, SPEC_KIT } from '#testing/conventions.js';
import { report, traced } from '#testing/tracing.js';

async function cite(project: Files, code: Files) {
  const { trace } = await traced({ ...project, ...code });
  return {
    refs: trace.links.map(({ ref }) => ref.replace('feature/', '')),
    problems: trace.findings.map(({ line, column, code }) => `${line}:${column} ${code}`),
    findings: trace.findings,
    getState: (ref: string) => trace.traces.get(`feature/${ref}`)?.state,
  };
}

const GAP = '\n'.repeat(10);

describe("spec-kit's ids are placed by", () => {
  test.each([
    ['the line', 'src/basket.js', '// Spec 002 US1 (FR-001)', ['002-payment#fr-001']],
    [
      'a number in front',
      'src/a.js',
      '// 002 FR-001/002',
      ['002-payment#fr-001', '002-payment#fr-002'],
    ],
    ['a no-break space', 'src/a.js', '// Spec\u00a0002 FR-001', ['002-payment#fr-001']],
    ['a name behind', 'src/a.js', '// FR-001 of spec 002', ['002-payment#fr-001']],
    [
      'a wrapped line',
      'src/a.js',
      '// Spec 001 FR-003, Spec 002\n// FR-1',
      ['001-basket#fr-003', '002-payment#fr-001'],
    ],
    [
      'the comment',
      'src/a.js',
      `// Spec 001${GAP}// Spec 002.\n//\n// (FR-002b)`,
      ['002-payment#fr-002'],
    ],
    [
      'the file, before a task',
      'src/basket.js',
      `// Spec 002${GAP}// @req FR-001`,
      ['002-payment#fr-001'],
    ],
    ['a finished task', 'src/basket.js', '// FR-001', ['001-basket#fr-001']],
    [
      'a task, and no passing mention',
      'src/basket.js',
      '// Uses the spec-002 total (FR-001)',
      ['001-basket#fr-001'],
    ],
    [
      'what the file implements',
      'src/basket.js',
      `// Implements the spec 002 gate${GAP}// FR-001`,
      ['002-payment#fr-001'],
    ],
    ['being unique', 'src/a.js', '// FR-003, SC-001', ['001-basket#fr-003', '001-basket#sc-001']],
    [
      'names behind',
      'src/a.js',
      '// FR-001 (spec 001), FR-002 (spec 002)',
      ['001-basket#fr-001', '002-payment#fr-002'],
    ],
    [
      'names after "of"',
      'src/a.js',
      '// FR-002 of spec 001, FR-001 of spec 002',
      ['001-basket#fr-002', '002-payment#fr-001'],
    ],
    [
      'a name without its number',
      'src/a.js',
      '// Feature: payment (FR-001)',
      ['002-payment#fr-001'],
    ],
    [
      'the block around it',
      'src/a.js',
      `// Spec 001${GAP}describe('Spec 002', () => {${GAP}  x('FR-001');`,
      ['002-payment#fr-001'],
    ],
    ['a marker', 'src/a.js', '// @spec feature/002-payment#FR-001', ['002-payment#fr-001']],
  ])('%s', async (_, path, text, refs) => {
    expect(await cite(SPEC_KIT, { [path]: text })).toMatchObject({ refs, problems: [] });
  });

  test('a task, where a number repeats', async () => {
    const project = { ...SPEC_KIT, 'specs/002-tips/spec.md': '- **FR-001**: Tip.' };
    const code = { 'src/charge.js': '// Spec 002 FR-001', 'src/a.js': '// Spec 002 FR-001' };
    expect(await cite(project, code)).toMatchObject({
      refs: ['002-payment#fr-001'],
      problems: ['1:13 ambiguous-reference'],
    });
  });
});

describe('nothing is credited for', () => {
  test.each([
    [
      'bare ids, which are reported once',
      'src/a.js',
      '// FR-001\n// FR-002',
      '1:4 ambiguous-reference',
    ],
    ['a file of an open task', 'src/expiry.js', '// FR-002', '1:4 ambiguous-reference'],
    [
      'a file that names two features',
      'src/a.js',
      `// Spec 001\n// Spec 002${GAP}// FR-001`,
      '12:4 ambiguous-reference',
    ],
    [
      'an id that the named feature has lost',
      'src/a.js',
      `// Spec 002${GAP}// FR-003`,
      '11:4 ambiguous-reference',
    ],
    [
      "the words of another feature's id",
      'src/basket.js',
      '// The card is charged at pickup (FR-001)',
      '1:35 ambiguous-reference',
    ],
    ['an id that the spec lacks', 'src/a.js', '// Spec 002 FR-003', '1:13 unresolved-citation'],
    ['a deleted folder', 'src/a.js', '// 006-coupons FR-003', '1:4 unresolved-citation'],
    ['a deleted name', 'src/a.js', '// Feature: coupons\n// FR-003', '1:4 unresolved-citation'],
    [
      "an id that the file's own feature lacks",
      'src/charge.js',
      '// FR-003',
      '1:4 ambiguous-reference',
    ],
    ['an id that every spec lacks', 'src/a.js', '// FR-099', '1:4 unresolved-citation'],
    ['a deleted feature', 'src/basket.js', '// Spec 009 FR-003, FR-001', '1:4 unresolved-citation'],
  ])('%s', async (_, path, text, problem) => {
    const { refs, problems, findings } = await cite(SPEC_KIT, { [path]: text });
    expect({ refs, problems }).toEqual({ refs: [], problems: [problem] });
    expect(findings[0]?.severity).toBe('warning');
  });

  test.each([
    'TODO: FR-003',
    'Does not cover FR-003',
    'FR-003 is not tested yet',
    'All except FR-003',
  ])('%j', async (text) => {
    expect(await cite(SPEC_KIT, { 'a.js': `// ${text}` })).toMatchObject({
      refs: [],
      problems: [],
    });
  });

  test('generated code and backups, which are not reported either', async () => {
    const code = {
      'a.go': '// Code generated by swag. DO NOT EDIT.\n// FR-003',
      'b.js.bak': '// FR-003',
    };
    expect(await cite(SPEC_KIT, code)).toMatchObject({ refs: [], problems: [] });
  });
});

describe("Kiro's numbers", () => {
  test('are placed by the Feature line of their own comment', async () => {
    const text =
      '// Feature: pickup, Property 1: A\n// **Validates: Requirements 1.1, 2.1**\nrun();\n' +
      '// 検証: 要件1.2\n// Feature: stamps, Property 2: B\nrun();';
    expect(await cite(KIRO, { 'src/a.js': text })).toMatchObject({
      refs: ['pickup#1.1', 'pickup#2.1', 'stamps#1.2'],
      problems: [],
    });
  });

  test('of a deleted feature are not given to another', async () => {
    const text = '// Feature: delivery, Property 4: A\n// Validates: Requirements 2.1';
    expect(await cite(KIRO, { 'src/lockers.js': text })).toMatchObject({
      refs: [],
      problems: ['1:4 unresolved-citation'],
    });
  });
});

test('a path in a comment is followed, and reported if it is dead', async () => {
  const text = [
    '// openspec/specs/orders/spec.md#cancel-an-order',
    '// See openspec/changes/first/design.md.',
    '// openspec/specs/gone/spec.md',
    '// A change, e.g. openspec/changes/add-x, in openspec/changes/<name> or <root>/openspec/specs/x',
    "read('openspec/specs/fixture/spec.md');",
  ].join('\n');
  const { refs, problems, findings } = await cite(OPENSPEC, { 'src/a.js': text });
  expect(refs).toEqual(['orders#cancel-an-order']);
  expect(problems).toEqual(['2:8 unresolved-citation', '3:4 unresolved-citation']);
  expect(findings[0]?.hint).toContain('openspec/changes/archive/2026-01-05-first');
});

describe('in a test file', () => {
  const run = (text: string, results: Parameters<typeof report>[1]) =>
    cite(SPEC_KIT, { 'a.test.js': text, 'reports/a.xml': report('a.test.js', results) });

  test('an id above a test, in its title or in its body takes its result', async () => {
    const text =
      "// Spec 001 FR-001\ntest('a', () => {});\ntest('b (FR-002)', () => {});\ntest('c', () => {\n  // FR-003\n  x();\n});";
    const { getState, problems } = await run(text, {
      a: 'passed',
      'b (FR-002)': 'failure',
      c: 'skipped',
    });
    expect(['1', '2', '3'].map((id) => getState(`001-basket#fr-00${id}`))).toEqual([
      'passing',
      'failing',
      'tested',
    ]);
    expect(problems).toEqual([]);
  });

  test.each([
    ['passed', 'passing'],
    ['failure', 'tested'],
  ] as const)('an ambiguous test that has %s leaves a candidate %s', async (result, state) => {
    const { getState } = await cite(SPEC_KIT, {
      'a.test.js': "// Spec 001 FR-001\ntest('a', () => {});",
      'b.test.js': "test('FR-001 b', () => {});",
      'reports/a.xml': report('a.test.js', { a: 'passed' }),
      'reports/b.xml': report('b.test.js', { 'FR-001 b': result }),
    });
    expect([getState('001-basket#fr-001'), getState('002-payment#fr-001')]).toEqual([
      state,
      'untraced',
    ]);
  });

  const REMARK = "test('a', () => {});\n\n// --- FR-003 ---\n\ntest('b', () => {});\n";
  const CITING = "// FR-003\ntest('c', () => {});\n";

  test.each([
    ['alone earns no pass', REMARK, 'passed', 'tested'],
    ['does not stop the pass of a test that cites it', REMARK + CITING, 'passed', 'passing'],
    ['does stop it when a test around it failed', REMARK + CITING, 'failure', 'tested'],
    [
      'does stop it on a commented-out test',
      `${CITING}\n// FR-003\n// test('b', () => {});\n`,
      'passed',
      'tested',
    ],
  ] as const)('an id on no test %s', async (_, text, b, state) => {
    const { getState } = await run(text, { a: 'passed', b, c: 'passed' });
    expect(getState('001-basket#fr-003')).toBe(state);
  });
});
