import { readdirSync, readFileSync } from 'node:fs';
import { format } from 'prettier';
import { describe, expect, it } from 'vitest';
import { readRunnerFixture, RUNNER_FIXTURES } from '#testing/runner-fixture.js';
import { feature, FEATURE_PATH, requirement, traced } from '#testing/tracing.js';

/**
 * The situations that each runner is put in, as far as it has such a thing, and the state that is
 * true of each. Any other id in a fixture starts with its state.
 */
const SITUATIONS: Record<string, string> = {
  passes: 'passing',
  fails: 'failing',
  skipped: 'tested',
  'odd-name': 'passing',
  'group-passes': 'passing',
  'commented-out': 'tested',
  'not-run': 'tested',
  'namesake-file': 'passing',
  'namesake-group': 'passing',
  'rows-pass': 'passing',
  'row-fails': 'failing',
  generated: 'failing',
  'subtest-fails': 'failing',
  'before-hook': 'failing',
  'after-hook': 'failing',
  'each-hook': 'failing',
  inherited: 'failing',
  wrapper: 'failing',
  'expected-failure': 'tested',
  'load-failure': 'failing',
};

/** Where a report holds too little to give the true state. The manual explains each word. */
const LIMITS = { shared: 'failing', tested: 'tested', unseen: 'passing' };
type Limits = Record<string, keyof typeof LIMITS>;

const NODE: Limits = { 'after-hook': 'unseen', 'failing-parent-only': 'tested' };
const RUNNERS: Record<string, { label?: string; limits?: Limits; unmatched?: number }> = {
  vitest: { label: 'vitest', unmatched: 1 },
  jest: { label: 'Jest', limits: { 'namesake-file': 'shared', 'load-failure': 'tested' } },
  mocha: { label: 'Mocha' },
  'node-test': { label: '`node --test` 24', limits: NODE, unmatched: 1 },
  'node-test-20': {
    label: '`node --test` 20',
    limits: { ...NODE, 'namesake-file': 'shared' },
    unmatched: 1,
  },
  playwright: { label: 'Playwright', limits: { 'load-failure': 'tested' } },
  cucumber: {
    label: 'Cucumber',
    limits: {
      'namesake-file': 'shared',
      'before-hook': 'tested',
      'after-hook': 'tested',
      'load-failure': 'tested',
    },
    unmatched: 1,
  },
  pytest: { label: 'pytest' },
  go: { label: 'Go', limits: { 'load-failure': 'tested' } },
  maven: { label: 'JUnit 5, Maven' },
  'maven-surefire-3': {},
  gradle: { label: 'JUnit 5, Gradle', limits: { 'rows-pass': 'shared' } },
  rspec: { label: 'RSpec', limits: { 'after-hook': 'unseen', 'load-failure': 'tested' } },
  phpunit: { label: 'PHPUnit' },
  googletest: { label: 'GoogleTest', unmatched: 1 },
  nextest: { label: 'nextest' },
  bats: { label: 'bats', limits: { 'before-hook': 'tested', 'load-failure': 'tested' } },
  exunit: { label: 'ExUnit', limits: { 'after-hook': 'unseen' } },
  dotnet: { label: 'xUnit' },
  'dotnet-nunit': { label: 'NUnit' },
  'dotnet-mstest': { label: 'MSTest' },
};

function listIds(name: string): string[] {
  const text = Object.values(readRunnerFixture(name).files).join();
  return [...new Set(text.match(/(?<=feature\/x#)[a-z-]+/g))];
}

it('has a row for every fixture', () => {
  const names = readdirSync(RUNNER_FIXTURES).map((file) => file.replace('.txt', ''));
  expect(Object.keys(RUNNERS).sort()).toEqual(names.sort());
});

describe.each(Object.entries(RUNNERS))('%s', (name, { limits = {}, unmatched = 0 }) => {
  it('gives each situation its state, from the report that the runner wrote', async () => {
    const ids = listIds(name);
    const spec = feature(ids.map((id) => requirement(id)).join(''));
    const { states, trace } = await traced({
      ...readRunnerFixture(name).files,
      [FEATURE_PATH]: spec,
    });

    const getExpected = (id: string) =>
      limits[id] ? LIMITS[limits[id]] : (SITUATIONS[id] ?? id.split('-')[0]);
    expect(ids.length).toBeGreaterThan(4);
    expect(states).toEqual(Object.fromEntries(ids.map((id) => [id, getExpected(id)])));
    // One marker is one test, even where its name refers to the requirement too.
    for (const { tests } of trace.traces.values()) expect(tests).toHaveLength(1);

    const errors = trace.findings.filter(({ severity }) => severity === 'error');
    expect(errors.map(({ code }) => code)).toEqual(Array(unmatched).fill('unmatched-failure'));
    // A state that may be wrong, or that the source explains, comes with a warning.
    const listWarned = (code: string) =>
      trace.findings.flatMap((each) =>
        each.code === code ? /#([a-z-]+) is met/.exec(each.message)![1] : [],
      );
    const shared = ids.filter((id) => limits[id] === 'shared');
    expect(listWarned('ambiguous-result')).toEqual(expect.arrayContaining(shared));
    expect(listWarned('unplaced-marker').includes('commented-out')).toBe(
      ids.includes('commented-out'),
    );
    const warned = [...listWarned('ambiguous-result'), ...listWarned('unplaced-marker')];
    expect(warned.filter((id) => states[id!] === 'passing')).toEqual([]);
  });
});

it('is what the manual says is supported', async () => {
  const columns = {
    Namesakes: ['not-run', 'namesake-file', 'namesake-group'],
    Rows: ['rows-pass', 'row-fails', 'generated'],
    Subtests: ['subtest-fails'],
    'Before hook': ['before-hook'],
    'After hook': ['after-hook', 'each-hook'],
    Inherited: ['inherited'],
    'Expected failure': ['expected-failure'],
    'Not loaded': ['load-failure'],
  };
  const rows = Object.entries(RUNNERS).flatMap(([name, { label, limits = {} }]) => {
    const ids = listIds(name);
    const cells = Object.values(columns).map((situations) => {
      const tried = situations.filter((id) => ids.includes(id));
      return tried.length === 0 ? '' : (tried.map((id) => limits[id]).find(Boolean) ?? 'yes');
    });
    return label ? `|${label}|${cells.join('|')}|` : [];
  });
  const head = `|Runner|${Object.keys(columns).join('|')}|\n|-|${'-|'.repeat(8)}\n`;
  const table = await format(head + rows.join('\n'), { parser: 'markdown' });
  const manual = readFileSync(new URL('../../../../docs/tracing.md', import.meta.url), 'utf8');
  expect(/^\| Runner +\| Namesakes[^]*?\n(?=\n)/m.exec(manual)?.[0]).toBe(table);
});
