import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { beforeAll, describe, expect, it } from 'vitest';
import { starspec, writeFiles } from '#testing/cli.js';
import {
  commitAll,
  criteria,
  feature,
  FEATURE_PATH,
  git,
  repository,
  requirement,
} from '#testing/tracing.js';
import { renderDiffMarkdown } from '../tracing/diff-markdown.js';
import { formatDiffLines } from '../tracing/diff-text.js';

const API = '{% api %}\n{% action name="book-shelf" /%}\n{% /api %}\n';
const STORY = '---\ntype: story\nid: zoë\ntitle: Story\n---\nSee [the fee](feature/x#fee).\n';
const inApp = (files: Record<string, string>) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`my app/${path}`, text]));

// The project is a folder of its repository. A branch rewords the fee, and main adds a requirement.
let root: string;
beforeAll(async () => {
  const top = await repository(
    inApp({
      [FEATURE_PATH]: feature(requirement('fee', 'It costs half.') + API),
      'content/stories/zoë.story.mdoc': STORY,
      'lib/fee.ts': '// @spec feature/x#fee\n',
      'lib/fee.test.ts': "// @spec feature/x#fee\nit('is half', f);\n",
    }),
  );
  root = join(top, 'my app');
  await git(top, 'branch', 'work');
  writeFiles(root, {
    'content/features/y.feature.mdoc': feature(requirement('lock'), { id: 'y' }),
  });
  await commitAll(top);
  await git(top, 'checkout', 'work');
  writeFiles(root, { [FEATURE_PATH]: feature(requirement('fee', 'It costs a third.') + API) });
  await commitAll(top);
  writeFiles(root, { [FEATURE_PATH]: feature(requirement('fee', 'It costs a third.')) });
});

async function changesOf(...args: string[]) {
  const { changes } = JSON.parse((await starspec(['diff', '--format=json', ...args], root)).stdout);
  return changes.map(({ change, ref }: Record<string, string>) => `${change} ${ref}`);
}

describe('diff', () => {
  it('compares a revision with the working tree, and touches neither', async () => {
    const before = await git(root, 'status', '--short', '--branch');
    const { status, stdout } = await starspec(['diff', 'HEAD~1'], root);
    expect(stdout).toMatchInlineSnapshot(`
      "removed   feature/x#book-shelf  action
                breaking: Whatever uses this action has to stop.
      reworded  feature/x#fee  requirement
                - It costs half.
                + It costs a third.

      Spec
        1  story/zoë  link → feature/x#fee

      Code
        0  lib/fee.ts:1  @spec feature/x#fee

      Tests
        0  lib/fee.test.ts:1  @spec feature/x#fee

      2 changes, 1 breaking. Affected: 1 document, 1 code file, 1 test file.
      "
    `);
    expect([status, await git(root, 'status', '--short', '--branch')]).toEqual([0, before]);
  });

  it('compares two revisions, or a branch with where it began', async () => {
    expect(await changesOf('main', 'work')).toEqual([
      'reworded feature/x#fee',
      'removed feature/y',
      'removed feature/y#lock',
    ]);
    expect(await changesOf('main...work')).toEqual(['reworded feature/x#fee']);
  });

  it('writes a comment for a pull request, and can fail on a break', async () => {
    const { status, stdout } = await starspec(
      ['diff', 'HEAD~1', '--format=markdown', '--fail-on-breaking'],
      root,
    );
    expect(stdout).toMatchInlineSnapshot(`
      "## Spec: 2 changes, 1 breaking

      ### Breaking

      - **Removed** action \`feature/x#book-shelf\`. Whatever uses this action has to stop.

      ### Other changes

      - **Reworded** requirement \`feature/x#fee\`
        \`\`\`diff
        - It costs half.
        + It costs a third.
        \`\`\`

      <details><summary>Affected: 1 document, 1 code file, 1 test file</summary>

      Spec

      - \`story/zoë\` through \`link → feature/x#fee\`

      Code

      - \`lib/fee.ts:1\` for \`feature/x#fee\`

      Tests

      - \`lib/fee.test.ts:1\` for \`feature/x#fee\`

      </details>
      "
    `);
    expect(status).toBe(1);
  });

  it.each(['mian', '--output=x', 'main..nowhere'])('refuses the revision %s', async (revision) => {
    const { status, stderr } = await starspec(['diff', '--', revision], root);
    expect([status, stderr]).toEqual([2, expect.stringContaining('is not a revision.')]);
  });

  it('says so when a changed file has errors', async () => {
    const own = await repository({ [FEATURE_PATH]: feature(API) });
    writeFiles(own, { [FEATURE_PATH]: feature(API.replace('action', 'acton')) });
    expect((await starspec(['diff', 'HEAD'], own)).stdout).toContain(
      `note: ${FEATURE_PATH} has errors`,
    );
  });

  it('says so when the config differs, and copes with a spec that is gone', async () => {
    const own = await repository({ [FEATURE_PATH]: feature('') });
    rmSync(join(own, 'content'), { recursive: true });
    writeFiles(own, { 'starspec.config.mjs': 'export default { variables: { hours: 2 } };' });
    const { stdout } = await starspec(['diff', 'HEAD'], own);
    expect(stdout).toMatch(/^removed +feature\/x[^]*note: starspec.config.mjs differs/);
  });
});

describe('the comment', () => {
  const comment = (count: number, after: string) => {
    const change = {
      change: 'added' as const,
      ref: 'f/x#a',
      kind: 'rule',
      file: 'x',
      line: 1,
      after,
    };
    const affected = { dependents: [], code: [], tests: [] };
    return renderDiffMarkdown({
      from: '',
      to: null,
      changes: Array(count).fill(change),
      affected,
      unreadable: [],
      notes: [],
    });
  };

  it("keeps the spec's words as text", () => {
    const words = '``` <img src=x> @team';
    const item = { children: [{ type: 'paragraph' }, { type: 'code', value: `+ ${words}` }] };
    expect(fromMarkdown(comment(1, words)).children[1]).toMatchObject({ children: [item] });
  });

  it("fits GitHub's limit, and says what it left out", () => {
    const text = comment(5000, 'word '.repeat(200));
    expect(text.length).toBeLessThan(65_536);
    expect(text).toContain('and 4900 more');
  });
});

describe('impact', () => {
  it('lists documents, code and tests, each with its reason', async () => {
    expect((await starspec(['impact', 'feature/x#fee'], root)).stdout).toMatchInlineSnapshot(`
      "Spec
        1  story/zoë  link → feature/x#fee

      Code
        0  lib/fee.ts:1  @spec feature/x#fee

      Tests
        0  lib/fee.test.ts:1  @spec feature/x#fee

      A change to feature/x#fee reaches 1 document, 1 code file, 1 test file.
      "
    `);
  });

  it('takes a path, and prints JSON', async () => {
    const { stdout } = await starspec(['impact', FEATURE_PATH, '--format=json'], root);
    expect(JSON.parse(stdout)).toEqual({
      version: 1,
      ref: 'feature/x',
      dependents: [{ ref: 'story/zoë', depth: 1, kind: 'link', via: 'feature/x#fee' }],
      code: [{ file: 'lib/fee.ts', line: 1, ref: 'feature/x#fee', depth: 0 }],
      tests: [{ file: 'lib/fee.test.ts', line: 1, ref: 'feature/x#fee', depth: 0 }],
    });
  });
});

describe('internal text in a pull request comment', () => {
  const INTERNAL = 'scope="internal" ';
  const secretApi = API.replace('/%}', `${INTERNAL}/%}`);

  it('is left out and counted, and still decides the exit status', async () => {
    const spec = (price: string, scope: string, api: string) => ({
      [FEATURE_PATH]: feature(
        requirement('merger', `Prices ${price}.`, INTERNAL) +
          requirement('supplier', 'We drop the supplier.', scope) +
          requirement('fee', `It costs ${price === 'rise' ? 'half' : 'a third'}.`) +
          criteria(['requirement="merger"', `Then prices ${price}`]) +
          api,
      ),
      'lib/merger.ts': '// @spec feature/x#merger\n',
    });
    const folder = await repository(spec('rise', '', secretApi));
    writeFiles(folder, spec('double', INTERNAL, ''));
    const args = ['diff', 'HEAD', '--fail-on-breaking'];
    const { status, stdout } = await starspec([...args, '--format=markdown'], folder);
    expect(stdout).toContain('+ It costs a third.');
    expect(stdout).not.toMatch(/merger|prices|supplier|book-shelf/i);
    expect(stdout).toContain('Internal text is left out, with 4 changes (1 breaking).');
    expect(status).toBe(1);
    expect((await starspec(args, folder)).stdout).toContain('+ Prices double.');
  });

  const MERGER = 'content/features/merger.feature.mdoc';
  const merger = (body: string) =>
    feature(body, { id: 'merger' }).replace('id="merger" ', `id="merger" ${INTERNAL}`);
  const commentOn = async (files: Record<string, string>) => {
    const folder = await repository({
      [FEATURE_PATH]: feature(requirement('fee')),
      [MERGER]: merger(requirement('price')),
    });
    writeFiles(folder, files);
    return starspec(['diff', 'HEAD', '--format=markdown'], folder);
  };

  it('is not headed "no change" when every change is internal', async () => {
    expect((await commentOn({})).stdout).toBe('## Spec: no change in meaning\n');
    const { stdout } = await commentOn({ [MERGER]: merger(requirement('price', 'It doubles.')) });
    expect(stdout).toMatch(/^## Spec: only internal changes\n[^]*with 1 change\./);
  });

  it('names no internal file that has errors', async () => {
    const { stdout } = await commentOn({ [MERGER]: merger('{% requirment id="price" /%}\n') });
    expect(stdout).toContain('Internal text is left out');
    expect(stdout).not.toContain('merger');
  });

  it('counts an internal file that does not parse, and names only a public one', async () => {
    const { status, stdout } = await commentOn({
      'specs/models/merger.model.yaml': 'scope: internal\nattributes: [\n',
      'specs/models/pot.model.yaml': 'attributes: [\n',
    });
    expect(stdout).toMatch(/^## Spec: not fully compared\n[^]*1 internal file did not parse/);
    expect(stdout).toContain('pot.model.yaml does not parse');
    expect([status, stdout]).toEqual([1, expect.not.stringContaining('merger')]);
  });
});

it('does not say that nothing changed when something was not compared', () => {
  const affected = { dependents: [], code: [], tests: [] };
  const comparison = { from: '', to: null, changes: [], affected, unreadable: ['a'], notes: [] };
  expect(formatDiffLines(comparison, (_, text) => text)).toEqual([
    'The spec was not fully compared. The rest has not changed.',
  ]);
});
