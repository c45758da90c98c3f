import { describe, expect, test } from 'vitest';
import { buildArtifacts, CHAIN, edgesOf, formatBuiltDiagnostics } from '#testing/artifacts.js';
import { doc } from '#testing/project.js';

describe('type, id and title', () => {
  test.each([
    ['personas/member.md', '# Persona: Member', 'persona/member', 'Persona: Member'],
    ['misc/borrow.story.md', 'No heading.', 'story/borrow', 'Borrow'],
    ['stories/models/borrow.md', '---\ntitle: 2026\nid: borrow\n---', 'story/borrow', '2026'],
    [
      'stories/404.MD',
      '---\nType: Story\nid: 404\ntitle: Gone: a page\n---',
      'story/404',
      'Gone: a page',
    ],
    ['stories/staff.md', '---\ntype: role\n---\n# Staff', 'role/staff', 'Staff'],
    ['stories/late fees.md', '', 'story/late-fees', 'Late fees'],
    ['models/loan.model.YML', 'entity: Loan', 'model/loan', 'Loan'],
    ['x/loan.lifecycle.yaml', 'type: lifecycle\nentity: Loan', 'model/loan', 'Loan lifecycle'],
    ['x/loan.map.yaml', 'name: At the desk', 'journey-map/loan', 'At the desk'],
    ['x/lend.yaml', 'capability:\n  id: lend\n  name: Lending', 'capability/lend', 'Lending'],
    [
      'x/relay-v0.1.yaml',
      'asyncapi: 3.0.0\nid: urn:a\ninfo: {title: Relay}',
      'contract/relay-v0.1',
      'Relay',
    ],
    ['contracts/loan.json', '{"type": "object"}', 'contract/loan', 'Loan'],
    ['fixtures/late.json', '{"id": "L-1", "type": "story"}', 'fixture/late', 'Late'],
    [
      'x/late.json',
      '{"_meta": {"id": "late-fee", "type": "fixture"}}',
      'fixture/late-fee',
      'Late fee',
    ],
    ['x/loan.feature', '# ID: loans\nFeature: 貸出', 'feature/loans', '貸出'],
  ])('%s', async (path, text, ref, title) => {
    const { spec, problems } = await buildArtifacts({ [`specs/${path}`]: text });
    expect(problems).toEqual([]);
    expect(spec.documents.map((each) => [each.ref, each.title])).toEqual([[ref, title]]);
  });

  test('files that are no artifact are skipped, even when they do not parse', async () => {
    const { spec, problems } = await buildArtifacts({
      ...CHAIN,
      'specs/stories/README.md': '# Stories',
      'specs/models/_aggregate.yaml': 'root: Loan',
      'specs/notes.md': '---\nunclosed',
      'specs/settings.json': '{ broken',
      'specs/park.json': '{"type": "Feature"}',
    });
    expect(problems).toEqual([]);
    expect(spec.documents.map(({ path }) => path).sort()).toEqual(Object.keys(CHAIN).sort());
  });

  test('a doubtful type or id is reported at its key', async () => {
    const built = await buildArtifacts({
      'specs/models/a.yaml': 'id: a\ntype: modle',
      'specs/models/b.yaml': 'type: model\nid: zzz',
      'specs/models/c.yaml': 'id: ../../c',
      'specs/models/d.yaml': 'id: model/d',
    });
    expect(formatBuiltDiagnostics(built)).toMatchInlineSnapshot(`
      [
        "specs/models/a.yaml:2:1 warning unknown-artifact-type: "modle" is not a type, so the file is read as a model. Did you mean "model"?",
        "specs/models/b.yaml:2:1 warning id-file-mismatch: The id "zzz" differs from the file name, "b". Rename the file or change the id, so that people find one from the other.",
        "specs/models/c.yaml:1:1 error invalid-id: The id "../../c" holds more than letters, digits, hyphens, underscores and dots. Write "c".",
        "specs/models/d.yaml:1:1 error prefixed-id: The id "model/d" carries its type. Write "d".",
      ]
    `);
    expect(built.spec.documents.map(({ id }) => id)).toEqual(['a', 'zzz', 'c', 'd']);
  });

  test('a .feature file is the counterpart of the .mdoc feature with its id', async () => {
    const built = await buildArtifacts({
      ...doc('feature', 'borrow', 'Prose.'),
      'specs/features/borrow.feature': 'Feature: Borrow\n  Scenario: On time',
      'specs/fixtures/a.yaml': 'feature: borrow\nscenario: On time',
    });
    const ref = built.spec.documentAt('specs/features/borrow.feature')?.ref;
    expect(built.problems).toEqual([]);
    expect(built.spec.edges.filter(({ kind }) => kind === 'counterpart')).toHaveLength(1);
    expect(edgesOf(built, 'fixture/a')).toEqual([
      'feature feature/borrow',
      `scenario ${ref}#on-time`,
    ]);
  });
});

describe('a file that does not parse', () => {
  test('is one error, and links to it still hold', async () => {
    const built = await buildArtifacts({
      'specs/models/loan.yaml': 'entity: Loan\nfields: [a,\nb: 1: 2',
      'specs/fixtures/late.json': '{\n  "a": 1,\n}',
      'specs/journeys/first.md': '---\nrefs: [\n---\n# First',
      'specs/features/borrow.feature': 'Feature: Borrow\nScenario: A\n  Given b\n  stray',
      'specs/stories/borrow.md':
        '---\nrefs:\n  model: loan\n  fixture: late\n  journey: first\n  steps: 9\n  feature: feature/borrow#any\n---',
    });
    expect(formatBuiltDiagnostics(built)).toMatchInlineSnapshot(`
      [
        "specs/features/borrow.feature:4:3 error invalid-gherkin: "stray" cannot stand here in Gherkin. Write "Scenario:", "Examples:", a step such as "Given …" or a table row. A comment starts with "#".",
        "specs/fixtures/late.json:3:1 error invalid-yaml: A key is missing here. JSON allows no comma after the last entry.",
        "specs/journeys/first.md:2:8 error invalid-yaml: Flow sequence in block collection must be sufficiently indented and end with a ]. Check the indentation, quotes and brackets here.",
        "specs/models/loan.yaml:3:1 error invalid-yaml: Flow sequence in block collection must be sufficiently indented and end with a ]. Check the indentation, quotes and brackets here.",
      ]
    `);
    expect(edgesOf(built, 'story/borrow')).toHaveLength(4);
  });

  const laughs = [
    'a0: &a0 [x, x]',
    ...Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`),
  ];
  test.each([
    ['models/a.yaml', `a: ${'['.repeat(5000)}${']'.repeat(5000)}`, '100 levels'],
    ['models/a.yaml', 'a: &a\n  b: *a', '100 levels'],
    ['models/a.yaml', laughs.join('\n'), 'limit of 1000'],
    ['fixtures/a.json', `${'['.repeat(101)}${']'.repeat(101)}`, '100 levels'],
    ['stories/a.md', `${'> '.repeat(5000)}deep`, '100 levels'],
  ])('%s past a limit is refused by name (%#)', async (path, text, limit) => {
    const { diagnostics } = await buildArtifacts({ [`specs/${path}`]: text });
    expect(diagnostics.map(({ code }) => code)).toEqual(['limit-exceeded']);
    expect(diagnostics[0]?.message).toContain(limit);
  });
});

describe('scope', () => {
  const files = (scope: string): Record<string, string> => ({
    'specs/stories/a.md': `---\nscope: ${scope}\n---\n# Title\n\nzebra1`,
    'specs/models/a.yaml': `scope: ${scope}\nnote: zebra2`,
    'specs/fixtures/a.json': `{"_meta": {"scope": "${scope}"}, "a": "zebra3"}`,
    'specs/features/a.feature': `# scope: ${scope}\nFeature: A\nScenario: zebra4`,
    'specs/personas/member.md': '---\nrefs: {story: a, model: a, fixture: a, feature: a}\n---',
  });

  test.each([
    ['public', 4, 0],
    ['agent', 0, 4],
    ['public agent', 4, 4],
    ['internal', 0, 0],
    ['interal', 0, 0],
    ['The front desk', 4, 4],
  ])('%s', async (scope, onSite, inBundles) => {
    const built = await buildArtifacts(files(scope));
    const wordsIn = (inBundle: boolean): number => {
      const texts = [...built.files].filter(
        ([path]) => path.startsWith('dist/bundles/') === inBundle,
      );
      return new Set(texts.flatMap(([, text]) => String(text).match(/zebra\d/g) ?? [])).size;
    };
    expect([wordsIn(false), wordsIn(true)]).toEqual([onSite, inBundles]);
  });

  test('a typo is an error', async () => {
    const built = await buildArtifacts({ 'specs/models/a.yaml': 'entity: A\nscope: interal' });
    expect(formatBuiltDiagnostics(built)).toMatchInlineSnapshot(`
      [
        "specs/models/a.yaml:2:1 error unknown-scope: "interal" is not a scope, so the file counts as internal. Did you mean "internal"?",
      ]
    `);
  });
});
