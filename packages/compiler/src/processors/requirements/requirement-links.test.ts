import { describe, expect, test } from 'vitest';
import { findDependents } from '@starspec/compiler/graph';
import { diffSpecs } from '@starspec/trace';
import { build, doc, load, type Files } from '#testing/project.js';
import { requirement } from '#testing/tracing.js';
import { graphOf } from '../../graph/export.js';

const API = `{% api %}
{% action name="lend-tool" /%}
{% event name="tool-lent" /%}
{% operation name="create-loan" type="write" /%}
{% error id="tool-out" code="TOOL_OUT" /%}
{% /api %}`;
const domain = (more = '') =>
  doc('domain', 'tools', `{% domain %}\n## Notes\n${API}\n${more}\n{% /domain %}`);
const feature = (id: string, ...lines: string[]) =>
  doc('feature', id, `{% feature %}\n${lines.join('\n')}\n{% /feature %}`);
/** A requirement on one line. The first one of a feature is on line 7. */
const needs = (id: string, attributes = '') =>
  requirement(id, 'It works.', attributes).replaceAll('\n', ' ');
const OTHERS: Files = {
  ...domain(),
  ...feature('join', needs('card')),
  'content/contracts/api.yaml':
    'openapi: 3.1.0\npaths:\n  /loans:\n    post: { summary: Lend }\ncomponents:\n  schemas:\n    Loan: { type: object }\n',
  'specs/001-pay/spec.md':
    '# Feature Specification: Pay\n\n## Requirements\n\n- **FR-001**: The system MUST take cards.\n',
};
const project = (attributes: string) => ({
  ...OTHERS,
  ...feature('lend', needs('loan', attributes), needs('limit')),
});

describe('a requirement with uses, depends-on and owner', async () => {
  const built = await build(
    project(
      'uses="lend-tool, domain/tools#tool-lent tool-out contract/api#post-loans" depends-on="limit feature/join feature/001-pay#FR-001" owner="Front desk"',
    ),
  );

  test('has an edge for each name, which impact follows', () => {
    expect(built.problems).toEqual([]);
    const { edges } = graphOf(built.spec);
    const own = edges.filter(({ from }) => from === 'feature/lend#loan');
    expect(own.map(({ kind, to }) => `${kind} ${to}`)).toEqual([
      'uses domain/tools#lend-tool',
      'uses domain/tools#tool-lent',
      'uses domain/tools#tool-out',
      'uses contract/api#post-loans',
      'depends-on feature/lend#limit',
      'depends-on feature/join',
      'depends-on feature/001-pay#fr-001',
    ]);
    for (const changed of ['domain/tools#tool-out', 'feature/join#card', 'feature/lend#limit'])
      expect(findDependents([changed], edges).map(({ ref }) => ref)).toEqual(['feature/lend#loan']);
  });

  test('has them in its row as written, and in the aggregate as refs', () => {
    expect(built.bundle('feature/lend').requirements[0]).toMatchObject({
      uses: 'lend-tool domain/tools#tool-lent tool-out contract/api#post-loans',
      'depends-on': 'limit feature/join feature/001-pay#FR-001',
      owner: 'Front desk',
    });
    expect(built.bundle('aggregate/requirements').items).toContainEqual(
      expect.objectContaining({
        uses: expect.stringMatching(/^domain\/tools#lend-tool /),
        'depends-on': 'feature/lend#limit feature/join feature/001-pay#fr-001',
        owner: 'Front desk',
      }),
    );
    expect(built.bundle('aggregate/errors').items[0].requiredBy).toBe('feature/lend#loan');
  });

  test('is linked in both directions on the pages', async () => {
    const own = await built.html('features/lend');
    expect(own).toContain('href="/domains/tools#tool-out"');
    expect(own).toContain('href="/contracts/api#post-loans"');
    expect(await built.text('features/lend')).toMatch(/Owner\s*Front desk.*Needed by\s*loan/s);
    expect(await built.text('features/001-pay')).toMatch(/Needed by\s*loan in Lend/);
    for (const slug of ['domains/tools', 'api-reference/errors', 'contracts/api']) {
      expect(await built.text(slug)).toContain('Required by');
      expect(await built.html(slug)).toContain('href="/features/lend#loan"');
    }
  });
});

test.each([
  ['uses="create-laon"', 'unresolved-ref', 'Did you mean "create-loan"?'],
  ['uses="TOOL_OUT"', 'unresolved-ref', 'Did you mean "tool-out"?'],
  ['uses="something-else"', 'unresolved-ref', 'contract/id#operation'],
  ['uses="contract/api#post-loan"', 'unresolved-ref', 'Did you mean "post-loans"?'],
  ['uses="contract/api"', 'wrong-ref-type', 'contract/id#operation'],
  ['uses="contract/api#schema-loan"', 'wrong-ref-type', 'contract/id#operation'],
  ['uses="domain/tools#notes"', 'wrong-ref-type', 'Name an action'],
  ['uses="feature/join#card"', 'wrong-ref-type', 'Name an action'],
  ['depends-on="limt"', 'unresolved-ref', 'Did you mean "limit"?'],
  ['depends-on="card"', 'unresolved-ref', 'Did you mean "feature/join#card"?'],
  ['depends-on="join"', 'unresolved-ref', 'Did you mean "feature/join"?'],
  ['depends-on="feature:join"', 'colon-ref', 'Write "feature/join".'],
  ['depends-on="domain/tools"', 'wrong-ref-type', 'Name a requirement or a feature.'],
  ['depends-on="domain/tools#tool-out"', 'wrong-ref-type', 'Name a requirement or a feature.'],
  ['depends-on="loan"', 'dependency-cycle', 'Remove "loan" from depends-on.'],
  ['depends-on="feature/lend"', 'dependency-cycle', 'Remove "feature/lend" from depends-on.'],
])('%s is %s', async (attributes, code, hint) => {
  const { diagnostics } = await load(project(attributes));
  expect(diagnostics).toMatchObject([
    { code, severity: 'error', line: 7, hint: expect.stringContaining(hint) },
  ]);
});

test('a name that an action and an operation share is ambiguous', async () => {
  const twin = '{% api %}{% operation name="lend-tool" type="write" /%}{% /api %}';
  const { diagnostics } = await load({ ...project('uses="lend-tool"'), ...domain(twin) });
  expect(diagnostics).toMatchObject([
    { code: 'ambiguous-ref', hint: expect.stringContaining('#operation-lend-tool for the oper') },
  ]);
});

describe('a cycle', () => {
  test('is reported at each of its links, also through a whole feature', async () => {
    const { diagnostics } = await load({
      ...feature('one', needs('entry', 'depends-on="a"'), needs('a', 'depends-on="feature/two"')),
      ...feature('two', needs('free'), needs('b', 'depends-on="feature/one#a"')),
    });
    expect(diagnostics.map(({ line, hint }) => `${line} ${hint}`)).toEqual([
      '8 Remove one link of feature/one#a → feature/two#b → feature/one#a.',
      '8 Remove one link of feature/two#b → feature/one#a → feature/two#b.',
    ]);
  });

  test('is not seen in two paths to one requirement, or in features that need parts of each other', async () => {
    const { problems } = await load({
      ...feature('one', needs('a', 'depends-on="b feature/two"'), needs('b')),
      ...feature('two', needs('c', 'depends-on="feature/one#b"')),
    });
    expect(problems).toEqual([]);
  });

  test('is found in a chain that is deeper than the call stack', async () => {
    const count = 12_000;
    const chain = Array.from({ length: count }, (_, place) =>
      needs(`r${place}x`, `depends-on="r${(place + 1) % count}x"`),
    );
    const { diagnostics } = await load(feature('long', chain.join('\n\n')));
    expect(diagnostics.filter(({ code }) => code === 'dependency-cycle')).toHaveLength(count);
  });
});

describe('a hidden target', () => {
  const hide = (scope: string, more = '') => ({
    ...domain(`{% api scope="${scope}" %}{% action name="zz-action" /%}{% /api %}`),
    ...doc('feature', 'zz-feature', `{% feature scope="${scope}" %}Later.{% /feature %}`),
    ...feature(
      'lend',
      needs('loan', `uses="lend-tool ${more && 'zz-action'}" ${more}`),
      needs('zz-need', `scope="${scope}" uses="lend-tool" depends-on="limit"`),
      needs('limit'),
    ),
  });
  const DEPENDS = 'depends-on="zz-need feature/zz-feature"';

  test.each([
    ['internal', []],
    ['agent', ['toon']],
    ['public', ['mdx']],
  ])('that is %s is named only in %j files', async (scope, extensions) => {
    const { files, problems, bundle } = await build(hide(scope, DEPENDS));
    expect(problems).toEqual([]);
    const naming = [...files]
      .filter(([path, text]) => /\.(toon|mdx)$/.test(path) && String(text).includes('zz-'))
      .map(([path]) => path.replace(/.*\./, ''));
    expect([...new Set(naming)]).toEqual(extensions);
    expect(bundle('feature/lend').requirements[0].uses).toContain('lend-tool');
  });

  test('is left out of a diff that hides internal text', async () => {
    const [before, after] = [await load(hide('internal')), await load(hide('internal', DEPENDS))];
    expect(diffSpecs(before.spec, after.spec, []).changes).toHaveLength(1);
    expect(diffSpecs(before.spec, after.spec, [], { hideInternal: true }).changes).toEqual([]);
  });
});

test.each([
  ['owner="Ana"', 'owner="Bo"', ['owner'], []],
  ['uses="tool-out lend-tool"', 'uses="lend-tool tool-out"', [], []],
  ['uses="tool-out"', 'uses="lend-tool"', ['uses'], ['feature/renew#again']],
  ['', 'depends-on="limit"', ['depends-on'], ['feature/renew#again']],
])('a diff from %j to %j changes %j and affects %j', async (from, to, fields, affected) => {
  const dependent = feature('renew', needs('again', 'depends-on="feature/lend#loan"'));
  const read = async (text: string) => (await load({ ...project(text), ...dependent })).spec;
  const diff = diffSpecs(await read(from), await read(to), []);
  expect(diff.changes.flatMap((change) => change.fields ?? []).map(({ name }) => name)).toEqual(
    fields,
  );
  expect(diff.affected.dependents.map(({ ref }) => ref)).toEqual(affected);
});
