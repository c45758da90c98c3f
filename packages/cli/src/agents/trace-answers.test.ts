// The tools, the bundles on disk and `starspec trace` have to tell the same about one project.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { buildLibraryBundles, compileProject, openProject } from '@starspec/compiler/project';
import { Library, readBundleFolder } from '@starspec/mcp';
import { traceSpec } from '@starspec/trace';
import { annotate } from '@starspec/trace/annotate';
import { readTree, tempProject, type Files } from '#testing/cli.js';
import { ask, column, libraryOf } from '#testing/library.js';
import { doc } from '#testing/project.js';
import { criteria, feature, FEATURE_PATH, report, requirement } from '#testing/tracing.js';

const mark = (...refs: string[]) => refs.map((ref) => `// ${'@spec'} ${ref}\n`).join('');
const lockStale = (...refs: string[]) => ({
  'starspec.lock': ['version 1', ...refs.map((ref) => `${ref} wording=${'0'.repeat(16)}`)].join(
    '\n',
  ),
});
const TWO_FEATURES = {
  [FEATURE_PATH]: feature(requirement('fee') + requirement('cap')),
  'content/features/y.feature.mdoc': feature(requirement('tax'), { id: 'y' }),
};

async function open(files: Files) {
  const spec = await (await openProject({ root: tempProject(files) })).load();
  await annotate(spec);
  return { spec, library: new Library(buildLibraryBundles(spec)) };
}

async function compile(files: Files): Promise<string> {
  const root = tempProject(files);
  await compileProject(await openProject({ root }), { annotate });
  return root;
}

describe('problems', () => {
  test('an unreadable report bears on every requirement, also in written bundles', async () => {
    const files = {
      ...TWO_FEATURES,
      'starspec.config.mjs': "export default { trace: { reports: ['reports'] } };",
      'a.test.js': `${mark('feature/x#fee')}it('is half', f);`,
      'reports/whole.xml': report('a.test.js', { 'is half': 'passed' }),
      'reports/cut.xml': '<testsuite>',
    };
    const written = await readBundleFolder(join(await compile(files), 'dist/bundles'));
    const problems = [{ severity: 'error', code: 'invalid-report', file: 'reports/cut.xml' }];
    for (const library of [(await open(files)).library, new Library(written)]) {
      for (const input of [{}, { id: 'feature/y#tax' }, { state: 'failing' }])
        expect(await ask(library, 'get_trace', input)).toMatchObject({ problems });
      expect(await ask(library, 'get_system_status')).toMatchObject({
        errors: 1,
        diagnostics: problems,
      });
      expect(await ask(library, 'get_context', { id: 'feature/y' })).toMatchObject({
        'feature/y': { traceProblems: expect.stringContaining('1 problem (invalid-report)') },
      });
    }
  });

  test('a project whose only marker is broken does not look fine', async () => {
    const { library } = await open({ ...TWO_FEATURES, 'a.js': mark('feature/x#fe') });
    expect(await ask(library, 'get_trace')).toMatchObject({
      problems: [{ file: 'a.js', line: 1, hint: 'Did you mean "feature/x#fee"?' }],
      total: 3,
    });
    const other = await ask(library, 'get_trace', { id: 'feature/y' });
    expect(other).not.toHaveProperty('problems');
    expect(other.note).toContain('The whole trace has 1 problem.');
    expect(
      (await ask(library, 'get_context', { id: 'feature/y' }))['feature/y'],
    ).not.toHaveProperty('traceProblems');
  });

  test('a problem bears on what it names, and on everything if it names nothing', async () => {
    const { library } = await open({
      ...TWO_FEATURES,
      ...lockStale('feature/x#fee'),
      'a.js': mark('feature/x#fee', 'feature/nowhere-at-all#zone'),
    });
    const listCodes = async (id: string) =>
      column((await ask(library, 'get_trace', { id })).problems, 'code');
    expect(await listCodes('feature/x')).toEqual(['unresolved-marker', 'stale-requirement']);
    expect(await listCodes('feature/x#cap')).toEqual(['unresolved-marker']);
    const { requirements } = await ask(library, 'get_trace', { state: 'stale' });
    expect(column(requirements, 'ref')).toEqual(['feature/x#fee']);
  });

  test('a long list is cut, and says where the rest is', async () => {
    const refs = Array.from({ length: 120 }, (_, n) => `feature/x#gone-${n}`);
    const { library } = await open({ ...TWO_FEATURES, 'a.js': mark(...refs) });
    const { problems, note } = await ask(library, 'get_trace');
    expect(problems).toHaveLength(50);
    expect(note).toContain('50 of 120 problems. aggregate/trace has all.');
    expect(library.bundle('aggregate/trace')?.problems).toHaveLength(120);
    expect(await ask(library, 'get_system_status')).toMatchObject({
      errors: 120,
      cut: '20 more are in aggregate/status and aggregate/trace',
    });
  });

  test('an error in the spec, which may hide a requirement, is mentioned', async () => {
    const { library } = await open({ ...TWO_FEATURES, [FEATURE_PATH]: '---\ntype: [\n---\n' });
    expect((await ask(library, 'get_trace')).note).toContain('The spec has 1 error');
  });

  test('are counted, but name nothing that is outside the scope', async () => {
    const hidden = (id: string, scope = 'internal') =>
      requirement(id, 'Hidden.', `scope="${scope}" `);
    const refs = ['x#zebra-one', 'x#zebra-two', 'zebra#door'].map((ref) => `feature/${ref}`);
    const root = await compile({
      [FEATURE_PATH]: feature(
        requirement('fee') +
          hidden('zebra-one') +
          hidden('zebra-two', 'public') +
          criteria(['requirement="fee" id="zebra-case" scope="internal"', 'Hidden.']),
      ),
      ...doc(
        'feature',
        'zebra',
        `{% feature scope="internal" %}\n${requirement('door')}{% /feature %}`,
      ),
      ...lockStale(...refs, 'feature/zebra#gone'),
      'a.js': mark(
        ...refs,
        ...[
          'x#zebr-one',
          'x#fee/zebr-case',
          'x#unlike-any',
          'x',
          'zebr#door',
          'zebra#dor',
          'zebra',
        ].map((ref) => `feature/${ref}`),
      ),
    });
    expect(JSON.stringify(readTree(join(root, 'dist/bundles')))).not.toContain('zebra');
    expect(JSON.stringify(readTree(join(root, 'src')))).not.toMatch(/zebra(?!-two)/);
    const library = new Library(await readBundleFolder(join(root, 'dist/bundles')));
    expect(await ask(library, 'get_system_status')).toMatchObject({ errors: 5, warnings: 6 });
    const { problems } = await ask(library, 'get_trace', { id: 'feature/x' });
    expect(column(problems, 'line')).toEqual([4, 5, 6, 8, 7]);
  });
});

describe('requirements', () => {
  test('are untraced in a project without markers', async () => {
    const { library } = await open(TWO_FEATURES);
    const { requirements, note } = await ask(library, 'get_trace', { state: 'untraced' });
    expect(column(requirements, 'ref')).toEqual([
      'feature/x#fee',
      'feature/x#cap',
      'feature/y#tax',
    ]);
    expect(note).toContain('Nothing is traced.');
    expect(library.getAggregateRows('trace')).toHaveLength(3);
  });

  test('have no state when the code was not searched', async () => {
    const answer = await ask(await libraryOf(TWO_FEATURES), 'get_trace', { id: 'feature/x' });
    expect(answer).toMatchObject({
      requirements: [],
      note: expect.stringContaining('not searched'),
    });
  });

  test('come in pages, in source order', async () => {
    const ids = Array.from({ length: 230 }, (_, n) => `r${230 - n}`);
    const { library } = await open({
      [FEATURE_PATH]: feature(ids.map((id) => requirement(id)).join('')),
      'a.js': mark('feature/x#r230', 'feature/x#gone'),
    });
    const getPage = (cursor?: unknown) => ask(library, 'get_trace', { state: 'untraced', cursor });
    const first = await getPage();
    const second = await getPage(first.cursor);
    const third = await getPage(second.cursor);
    expect(first).toMatchObject({
      total: 229,
      note: 'Pass back cursor for the other 129 requirements.',
    });
    expect(second.note).toContain('0 of 1 problem');
    expect(third).not.toHaveProperty('cursor');
    expect([first, second, third].flatMap((page) => column(page.requirements, 'ref'))).toEqual(
      ids.slice(1).map((id) => `feature/x#${id}`),
    );
    // The row of a cursor may have been implemented since its page was read.
    expect((await getPage('feature/x#r230')).requirements).toEqual(first.requirements);
    await expect(getPage('feature/x#gone')).rejects.toThrow('Start again');
  });

  test('are those of the command when an id is repeated or missing', async () => {
    const nested = requirement('cap', '{% requirement %}No id.{% /requirement %}');
    const { spec, library } = await open({
      [FEATURE_PATH]: feature(requirement('fee') + requirement('fee') + nested),
      'a.js': mark('feature/x#fee', 'feature/x#cap'),
    });
    const { requirements } = await ask(library, 'get_trace');
    expect(column(requirements, 'ref')).toEqual([...(await traceSpec(spec)).traces.keys()]);
    expect(library.getAggregateRows('requirements')[1]).toMatchObject({
      anchor: 'fee-2',
      state: 'untraced',
    });
  });

  test('are found by a criterion in another document', async () => {
    const { library } = await open({
      ...TWO_FEATURES,
      [FEATURE_PATH]: feature(
        requirement('tax') + criteria(['requirement="feature/y#tax" id="low"', 'Then less.']),
      ),
    });
    const { requirements } = await ask(library, 'get_trace', { id: 'feature/x#tax/low' });
    expect(column(requirements, 'ref')).toEqual(['feature/y#tax']);
  });
});
