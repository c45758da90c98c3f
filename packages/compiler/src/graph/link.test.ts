import { describe, expect, test } from 'vitest';
import { domain, feature, flow, getOnlyDiagnostic } from '#testing/faults.js';
import { doc, load } from '#testing/project.js';
import { graphOf } from './export.js';

const action = (id: string) =>
  doc('domain', id, '{% api %}{% action name="lend-tool" /%}{% /api %}');

describe('a broken reference', () => {
  test('in context', async () => {
    expect(
      await getOnlyDiagnostic({
        ...feature('', 'context: [domain/tools, domain/tols]'),
        ...domain(''),
      }),
    ).toMatchInlineSnapshot(
      `"5:25 error unresolved-ref: No domain is named "tols". Did you mean "domain/tools"?"`,
    );
  });

  test('to an action', async () => {
    expect(
      await getOnlyDiagnostic({ ...action('tools'), ...flow('{% step action="lend-tol" /%}') }),
    ).toMatchInlineSnapshot(
      `"7:9 error unresolved-ref: No action is named "lend-tol". Did you mean "lend-tool"?"`,
    );
  });

  test('to an item', async () => {
    expect(
      await getOnlyDiagnostic(
        feature(
          '{% requirement id="due-date" %}Text.{% /requirement %}\n{% link ref="feature/lend#due-dat" /%}',
        ),
      ),
    ).toMatchInlineSnapshot(
      `"8:9 error unresolved-ref: "feature/lend" has no item "due-dat". Did you mean "due-date"?"`,
    );
  });

  test('in a Markdown link', async () => {
    expect(
      await getOnlyDiagnostic(feature('One `[x](gone.md)`\nand [two](feature/lnd).')),
    ).toMatchInlineSnapshot(
      `"8:11 error unresolved-ref: No feature is named "lnd". Did you mean "feature/lend"?"`,
    );
  });

  test('to a file', async () => {
    expect(await getOnlyDiagnostic(feature('See [the notes](notes.md).'))).toMatchInlineSnapshot(
      `"7:17 error unresolved-ref: There is no file "notes.md". It was looked for at content/features/notes.md."`,
    );
  });

  test('to a file outside the project', async () => {
    expect(await getOnlyDiagnostic(feature('![Key](../../../key.png)'))).toMatchInlineSnapshot(
      `"7:8 error unresolved-ref: "../../../key.png" is outside the project. Move the file into the project, or link to its web address."`,
    );
  });

  test('of the wrong type', async () => {
    expect(
      await getOnlyDiagnostic({
        ...domain(''),
        ...doc('story', 'day', '{% story role="domain/tools" /%}'),
      }),
    ).toMatchInlineSnapshot(
      `"6:10 error wrong-ref-type: "domain/tools" is a domain, where a role or a persona is expected. Name a role or a persona."`,
    );
  });

  test('to what a changeset touched', async () => {
    expect(
      await getOnlyDiagnostic(doc('changeset', 'old', '{% touched ref="feature/gone" /%}')),
    ).toMatchInlineSnapshot(
      `"6:12 warning unresolved-ref: No feature is named "gone". Correct the id, or write that document."`,
    );
  });

  test('to a name in two domains', async () => {
    expect(
      await getOnlyDiagnostic({
        ...action('tools'),
        ...action('books'),
        ...flow('{% step action="lend-tool" /%}'),
      }),
    ).toMatchInlineSnapshot(
      `"7:9 warning ambiguous-ref: "lend-tool" is declared in more than one place. It could be domain/books#lend-tool or domain/tools#lend-tool. Write one of these, or give this document a domain."`,
    );
  });
});

test('a bare name is looked up in the domain first, and a feature may repeat it', async () => {
  const { spec, problems } = await load({
    ...action('books'),
    ...action('tools'),
    ...feature('{% api %}{% action name="lend-tool" /%}{% /api %}', 'domain: tools'),
    ...doc(
      'flow',
      'lend',
      '{% step actor="system" action="lend-tool" /%}',
      'context: domain/tools',
    ),
  });
  expect(problems).toEqual([]);
  expect(graphOf(spec).edges).toContainEqual({
    from: 'flow/lend',
    to: 'domain/tools#lend-tool',
    kind: 'action',
    line: 7,
  });
});

test('a Gherkin file with the id of a feature is linked to it, and a plain file is a node', async () => {
  const { spec, problems } = await load(
    {
      ...feature('[Notes](../notes.txt)'),
      'content/notes.txt': '',
      'content/features/lend.feature': 'Feature: Lend',
    },
    { rules: { 'feature-without-story': 'off' } },
  );
  const { nodes, edges } = graphOf(spec);
  expect(problems).toEqual([]);
  expect(nodes.map(({ ref }) => ref)).toEqual([
    'feature/lend.feature',
    'feature/lend',
    'file/content/notes.txt',
  ]);
  expect(edges).toContainEqual({
    from: 'feature/lend.feature',
    to: 'feature/lend',
    kind: 'counterpart',
    line: 1,
  });
});

test('a rule that throws is one diagnostic, and the other rules still run', async () => {
  const rules = [
    {
      id: 'mine',
      check: () => {
        throw new Error('Oops');
      },
    },
  ];
  expect(await getOnlyDiagnostic(feature(''), { plugins: [{ rules }] })).toMatchInlineSnapshot(
    `"1:1 error internal-error: The rule "mine" failed: Oops. If a plugin threw, fix it. Otherwise report this, with the file."`,
  );
});

test('ten mistakes in ten files give ten diagnostics', async () => {
  const mistakes = [
    '{% requirment id="a" %}A{% /requirment %}',
    "{% requirement id='a' %}A{% /requirement %}",
    '{% requirement id="a %}A{% /requirement %}',
    '{% requirement id="a" %}A',
    '{% requirement id="a" priority="high" %}A{% /requirement %}',
    '{% requirement id="a" scope="secret" %}A{% /requirement %}',
    '{% requirement id="req:a" %}A{% /requirement %}{% criteria %}{% criterion requirement="req:a" /%}{% /criteria %}',
    '[A](feature/gone)',
    '{% $nothing %}',
    '{% step /%}',
  ];
  const files = mistakes.map((body, index) =>
    doc('feature', `f${index}`, `{% feature %}\n${body}\n{% /feature %}`),
  );
  const { diagnostics } = await load(Object.assign({}, ...files));
  expect(diagnostics.map(({ file, line }) => `${file}:${line}`)).toEqual(
    files.map((file) => `${Object.keys(file)[0]}:7`),
  );
});

test('a link reaches a file with a number sign in its name', async () => {
  const { spec, problems } = await load({
    'specs/personas/tester.md': 'Works with [them](C%23.md).',
    'specs/personas/C#.md': '# Developer',
  });
  expect(problems).toEqual([]);
  expect(spec.edges.map(({ to }) => to.path)).toEqual(['specs/personas/C#.md']);
});
