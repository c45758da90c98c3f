import { describe, expect, test } from 'vitest';
import { buildArtifacts, CHAIN, edgesOf, formatBuiltDiagnostics } from '#testing/artifacts.js';
import { build, doc } from '#testing/project.js';

const OTHERS = { ...CHAIN, 'src/loan.ts': '', 'specs/models/tool.model.yaml': 'entity: Tool' };

describe('links in structured data', () => {
  test.each([
    ['sources: { story: specs/stories/borrow.md }', ['story story/borrow']],
    ['Refs: { Stories: [../stories/borrow.md] }', ['story story/borrow']],
    ['sources: { story: specs\\stories\\borrow.md }', ['story story/borrow']],
    [
      'refs: { personas: persona/member, journey: first-loan }',
      ['persona persona/member', 'journey journey/first-loan'],
    ],
    ['sources: [specs/stories/borrow.md]', ['source story/borrow']],
    [
      'sources: { code: src/loan.ts, stories: specs/stories/ }',
      ['code file/src/loan.ts', 'story file/specs/stories'],
    ],
    ['fields: { tool: { see: tool.model.yaml } }', ['see model/tool']],
    [
      'fields: { a: { built_in: src/loan.ts, example: src/gone.ts, root: src/ } }',
      ['path file/src/loan.ts'],
    ],
    ['sources: { story: Nobody has written it yet }', []],
    ['scope: { excluded: [specs/stories/borrow.md, specs/stories/gone.md] }', []],
    ['features: [fast, cheap]\ncontext: { a: 1 }\ndomain: lending', []],
  ])('%j', async (text, edges) => {
    const built = await buildArtifacts({ ...OTHERS, 'specs/models/loan.yaml': text });
    expect(built.problems).toEqual([]);
    expect(edgesOf(built, 'model/loan')).toEqual(edges);
  });

  test('a wrapped capability may list its parts directly', async () => {
    const built = await buildArtifacts({
      ...CHAIN,
      'specs/features/a.feature': 'Feature: A',
      'specs/capabilities/lend.yaml':
        'capability:\n  persona: member\n  stories: [borrow, gone]\n  behavior: [specs/features/a.feature]',
    });
    expect(built.problems).toEqual(['specs/capabilities/lend.yaml:3:21 unresolved-ref']);
    expect(edgesOf(built, 'capability/lend')).toEqual([
      'persona persona/member',
      'story story/borrow',
      'feature feature/a',
    ]);
  });

  test('links cross between artifacts and .mdoc documents', async () => {
    const built = await buildArtifacts({
      ...doc('role', 'clerk', 'Staff.', 'context: [story/renew]'),
      'specs/stories/renew.md': '---\npersona: clerk\n---',
    });
    expect(built.problems).toEqual([]);
    expect(edgesOf(built, 'story/renew')).toEqual(['persona role/clerk']);
    expect(edgesOf(built, 'role/clerk')).toEqual(['context story/renew']);
  });

  test('each unresolved link says what is wrong, at its entry', async () => {
    const values = [
      'specs/stories/borow.md',
      'specs/stories/old/borrow.md',
      'specs/Stories/Borrow.md',
      'specs/personas/member.md',
      '../../../secret.md',
      'story/borow',
      'story:borrow',
      'borow',
      'Borrow',
      'member',
      'borrow#nowhere',
    ];
    const text = `sources:\n  stories:\n${values.map((value) => `    - ${value}\n`).join('')}`;
    expect(formatBuiltDiagnostics(await buildArtifacts({ ...CHAIN, 'specs/models/a.yaml': text })))
      .toMatchInlineSnapshot(`
        [
          "specs/models/a.yaml:3:7 error unresolved-ref: There is no file "specs/stories/borow.md". Did you mean "borrow.md"?",
          "specs/models/a.yaml:4:7 error unresolved-ref: There is no file "specs/stories/old/borrow.md". Did you mean "specs/stories/borrow.md"?",
          "specs/models/a.yaml:5:7 error unresolved-ref: "specs/Stories/Borrow.md" is in the wrong letter case. Write "specs/stories/borrow.md".",
          "specs/models/a.yaml:6:7 error wrong-ref-type: "specs/personas/member.md" is a persona, where a story is expected. Name a story, or move it under a "persona" key.",
          "specs/models/a.yaml:7:7 error unresolved-ref: "../../../secret.md" is outside the project. Give a path from the project root.",
          "specs/models/a.yaml:8:7 error unresolved-ref: No story is named "borow". Did you mean "story/borrow"?",
          "specs/models/a.yaml:9:7 error colon-ref: "story:borrow" has a colon where a reference has a slash. Write "story/borrow".",
          "specs/models/a.yaml:10:7 warning unresolved-ref: No story is named "borow". Did you mean "borrow"?",
          "specs/models/a.yaml:11:7 warning unresolved-ref: "Borrow" is in the wrong letter case. Write "borrow".",
          "specs/models/a.yaml:12:7 warning wrong-ref-type: "member" is a persona, where a story is expected. Name a story, or move it under a "persona" key.",
          "specs/models/a.yaml:13:7 warning unresolved-ref: "story/borrow" has no item "nowhere". Name an id or a heading in that document.",
        ]
      `);
  });
});

describe('steps and scenarios', () => {
  test('steps are checked against headings, else a list', async () => {
    const built = await buildArtifacts({
      ...CHAIN,
      'specs/journeys/listed.md': '1. Find\n2. Borrow',
      'specs/journeys/loose.md': 'No steps.',
      'specs/stories/a.md': '---\nrefs:\n  journey: first-loan\n  steps: [2-3, 4]\n---',
      'specs/stories/b.md': '---\nrefs:\n  journey: listed\n  steps: [2, 3]\n---',
      'specs/stories/c.md': '---\nrefs:\n  journey: loose\n  steps: [1, 2]\n---',
    });
    expect(formatBuiltDiagnostics(built)).toMatchInlineSnapshot(`
      [
        "specs/stories/a.md:4:16 warning unknown-step: The journey has no step 4. Its steps run from 1 to 3.",
        "specs/stories/b.md:4:14 warning unknown-step: The journey has no step 3. Its steps run from 1 to 2.",
        "specs/stories/c.md:4:11 warning unknown-step: The journey has no step 1. Number its headings, as in "### 1. Find a book", or list its steps with numbers.",
      ]
    `);
    expect(edgesOf(built, 'story/a').slice(1)).toEqual([
      'step journey/first-loan#2-borrow',
      'step journey/first-loan#3-return',
    ]);
  });

  test('the scenario of a fixture is checked against its feature', async () => {
    const built = await buildArtifacts({
      'specs/features/a.feature': 'Feature: A\nScenario: Late return',
      'specs/fixtures/a.json':
        '{\n  "_meta": {\n    "feature": "a",\n    "scenario": "Late retrun"\n  }\n}',
    });
    expect(formatBuiltDiagnostics(built)).toMatchInlineSnapshot(`
      [
        "specs/fixtures/a.json:4:5 warning unknown-scenario: The feature has no scenario "Late retrun". Did you mean "Late return"?",
      ]
    `);
  });
});

describe('chain checks', () => {
  test('each break is a warning', async () => {
    const built = await build({
      ...CHAIN,
      'specs/features/a.feature': 'Feature: A',
      'specs/capabilities/lend.yaml':
        'scope: { journeys: first-loan, stories: specs/stories, features: a }',
    });
    expect(formatBuiltDiagnostics(built)).toMatchInlineSnapshot(`
      [
        "specs/features/a.feature:1:1 warning feature-without-story: The feature "a" is linked to no story. Add a "# story:" line above the feature.",
        "specs/journeys/first-loan.md:1:1 warning journey-without-persona: The journey "first-loan" is linked to no persona. Add "persona:" under "refs" in its front matter.",
        "specs/personas/member.md:1:1 warning outside-capability: No capability holds the persona "member". List specs/personas/member.md under "scope.personas" in a capability.",
        "specs/stories/borrow.md:1:1 warning story-without-journey: The story "borrow" is linked to no journey. Add "journey:" under "refs" in its front matter.",
      ]
    `);
  });

  test('a link from either end counts, and a fixture follows its feature', async () => {
    const built = await build({
      'specs/personas/member.md': '- specs/journeys/first-loan.md',
      'specs/journeys/first-loan.md': '- specs/stories/borrow.md',
      'specs/stories/borrow.md': '',
      'specs/features/a.feature': '# story: borrow\nFeature: A',
      'specs/fixtures/a.yaml': 'feature: a',
      'specs/capabilities/lend.yaml':
        'scope: { persona: member, journey: first-loan, story: borrow, feature: a }',
    });
    expect(built.problems).toEqual([]);
  });

  test('a mistyped link is not also a break in the chain', async () => {
    const built = await build({
      'specs/features/a.feature': '# story: borow\nFeature: A',
      'specs/capabilities/lend.yaml': 'scope: { features: specs/features/aa.feature }',
    });
    expect(built.diagnostics.map(({ code }) => code)).toEqual(['unresolved-ref', 'unresolved-ref']);
  });
});
