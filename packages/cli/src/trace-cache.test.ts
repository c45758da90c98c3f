// A trace state can change while the spec does not, so the compile cache must take it into account.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from '@toon-format/toon';
import { describe, expect, it } from 'vitest';
import { compileProject, openProject } from '@starspec/compiler/project';
import { annotate } from '@starspec/trace/annotate';
import { readTree, starspec, tempProject, writeFiles } from '#testing/cli.js';
import { doc } from '#testing/project.js';
import { criteria, feature, FEATURE_PATH, report, requirement } from '#testing/tracing.js';

const SPEC = { [FEATURE_PATH]: feature(requirement('fee')) };
const MARKER = '// @spec feature/x#fee\n';

const configure = (more = '') => ({
  'starspec.config.mjs': `export default { docsDir: 'out/docs', outDir: 'out/bundles', ${more} };`,
});

/** Compiles, and returns every output that shows the requirement's state. */
async function compile(root: string): Promise<Record<string, string | undefined>> {
  const { status, stderr } = await starspec(['compile'], root);
  expect(status, stderr).toBe(0);
  const files = readTree(join(root, 'out'));
  const readBundle = (id: string) =>
    JSON.stringify(decode(files[`bundles/aggregate/${id}.toon`] ?? ''));
  return {
    featurePage: files['docs/features/x.mdx'],
    traceabilityPage: files['docs/traceability.mdx'],
    requirementsBundle: readBundle('requirements'),
    traceBundle: readBundle('trace'),
  };
}

function expectState(
  outputs: Record<string, string | undefined>,
  state: string,
  old?: string,
): void {
  for (const [name, text] of Object.entries(outputs)) {
    expect.soft(text, name).toContain(`"${state}"`);
    if (old) expect.soft(text, name).not.toContain(`"${old}"`);
  }
}

describe('a second compile of the same spec', () => {
  it('shows a test that has begun to fail', async () => {
    const result = (outcome: 'passed' | 'failure') => ({
      'reports/junit.xml': report('lib/fee.test.ts', { 'is half': outcome }),
    });
    const root = tempProject({
      ...SPEC,
      ...configure("trace: { reports: ['reports/junit.xml'] }"),
      'lib/fee.ts': MARKER,
      'lib/fee.test.ts': `${MARKER}it('is half', f);\n`,
      ...result('passed'),
    });
    expectState(await compile(root), 'passing');
    writeFiles(root, result('failure'));
    expectState(await compile(root), 'failing', 'passing');
  });

  it('shows the first marker, and stops showing it when it is removed', async () => {
    const root = tempProject({ ...SPEC, ...configure(), 'lib/fee.ts': '' });
    const untraced = await compile(root);
    writeFiles(root, { 'lib/fee.ts': MARKER });
    expectState(await compile(root), 'implemented');
    writeFiles(root, { 'lib/fee.ts': '' });
    expect(await compile(root)).toEqual(untraced);
  });

  it.each([
    ['in one process', true],
    ['from the cache on disk', false],
  ])('shows a report that has broken while no state has changed, %s', async (_, isKept) => {
    const root = tempProject({
      ...SPEC,
      ...configure("trace: { reports: ['junit.xml'] }"),
      'lib/fee.ts': MARKER,
    });
    const project = await openProject({ root });
    const compileWith = async (text: string) => {
      writeFiles(root, { 'junit.xml': text });
      const opened = isKept ? project : await openProject({ root });
      expect((await compileProject(opened, { annotate })).summary.diagnostics).toEqual([]);
      return readTree(join(root, 'out'));
    };
    const sound = await compileWith(report('lib/fee.test.ts', {}));
    const broken = await compileWith('<testsuite>');
    expect(sound['docs/traceability.mdx']).not.toContain('may be wrong');
    expect(broken['docs/traceability.mdx']).toContain('A test report is missing, unreadable');
    expect(broken['docs/traceability.mdx']).not.toContain('junit.xml');
    expect(broken['bundles/aggregate/trace.toon']).toContain('error,invalid-report,junit.xml');
    expect(await compileWith(report('lib/fee.test.ts', {}))).toEqual(sound);
  });

  // Only a plugin can ask this of a document without requirements. With plugins the cache is kept
  // in memory alone, so both compiles run in one process, as in watch mode.
  it('rebuilds a page that asked only whether the project is traced', async () => {
    const top = "(_, page) => ({ type: 'text', value: page.spec.traces ? 'Traced.' : 'Plain.' })";
    const root = tempProject({
      ...SPEC,
      ...doc('role', 'potter', 'Makes pots.'),
      ...configure(`plugins: [{ sections: [{ applies: () => true, top: ${top} }] }]`),
    });
    const project = await openProject({ root });
    const compilePage = async () => {
      await compileProject(project, { annotate });
      return readFileSync(join(root, 'out/docs/roles/potter.mdx'), 'utf8');
    };
    expect(await compilePage()).toContain('Plain.');
    writeFiles(root, { 'lib/fee.ts': MARKER });
    expect(await compilePage()).toContain('Traced.');
  });
});

it('shows the states of criteria and scenarios as they are marked, and none that is internal', async () => {
  const cases = criteria(
    ['requirement="fee" id="late"', 'Late.'],
    ['requirement="fee" id="early"', 'Early.'],
    ['requirement="fee" id="secret" scope="internal"', 'Secret.'],
  );
  const root = tempProject({
    ...configure('trace: { include: ["lib"] }'),
    [FEATURE_PATH]: feature(requirement('fee') + cases),
    'specs/features/fees.feature': 'Feature: Fees\n  Scenario: Paying\n    Given a fee\n',
    'lib/fee.ts': MARKER,
  });
  const compileInProcess = async () => {
    await compileProject(await openProject({ root }), { annotate });
    return readTree(join(root, 'out'));
  };
  expect((await compileInProcess())['docs/features/fees.mdx']).not.toContain('implemented');

  writeFiles(root, {
    'lib/fee.ts': '// @spec feature/x#fee/late feature/x#fee/secret feature/fees#paying',
  });
  const files = await compileInProcess();
  expect(decode(files['bundles/aggregate/trace.toon'] ?? '')).toMatchObject({
    items: [
      { id: 'fee', criteria: 'late implemented, early untraced' },
      { id: 'paying', state: 'implemented' },
    ],
  });
  expect(files['docs/features/fees.mdx']).toContain('"implemented"');
  for (const page of ['features/x', 'traceability'])
    expect(files[`docs/${page}.mdx`]).toContain('"untraced"');
  expect(Object.values(files).join()).not.toContain('fee/secret');
});
