import { describe, expect, test } from 'vitest';
import {
  buildArtifacts,
  CHAIN,
  edgesOf,
  formatBuiltDiagnostics,
  type Built,
} from '#testing/artifacts.js';
import { build } from '#testing/project.js';
import { parseGherkin } from './gherkin-parser.js';

function feature(text: string): Promise<Built> {
  const more = { 'specs/stories/renew.md': '# Renew', 'specs/features/loan.feature': text };
  return buildArtifacts({ ...CHAIN, ...more });
}

describe('headers', () => {
  test.each([
    '# story: specs/stories/borrow.md\n# story: ../stories/renew.md',
    '#Stories: borrow, story/renew',
    '# STORIES: [borrow, "renew"] (both in part)',
    '# stories:\n#   - specs/stories/borrow.md (steps 2-3, mostly)\n#   - renew',
    '# story: specs\\stories\\borrow.md steps 2-3\n\n@tag\n# story: renew - the rest',
    '# language: en\n# Story: borrow\n# story: none\n# story: to be agreed\n# story: renew',
  ])('%j', async (header) => {
    const built = await feature(`${header}\nFeature: Loan\n  # story: only-a-comment\n`);
    expect(built.problems).toEqual([]);
    expect(edgesOf(built, 'feature/loan')).toEqual(['story story/borrow', 'story story/renew']);
  });

  test('each value of a list has its own position', async () => {
    const { problems } = await feature(
      '# stories: borow, renwe\n# journeys:\n#  - nope\nFeature: A',
    );
    expect(problems.map((each) => each.replace('specs/features/loan.feature:', ''))).toEqual([
      '1:3 unresolved-ref',
      '1:19 unresolved-ref',
      '3:6 unresolved-ref',
    ]);
  });
});

const FULL = `# story: borrow (steps 2-3)
# owner: Front desk
# status: in review
@loans
Feature: Loans
  Members borrow tools.

  Late ones cost **more**.

  Background:
    Given a member

  Rule: One week
    No exceptions.

    @slow
    Scenario Outline: Due date
      Given these tools:
        | name | note   |
        | saw  | a \\| b |
      When I send "<days>":
        """json
        { "days": <days> }
        """

      @edge
      Examples: Short loans
        | days |
        | 7    |

    Scenario: Due date
`;

test('the bundle holds all of a feature, once', async () => {
  expect((await feature(FULL)).bundle('feature/loan')).toMatchInlineSnapshot(`
    {
      "backgrounds": [
        {
          "id": "background",
          "steps": "Given a member",
        },
      ],
      "description": "Late ones cost **more**.",
      "id": "loan",
      "owner": "Front desk",
      "refs": {
        "story": "story/borrow (steps 2-3)",
      },
      "rules": [
        {
          "description": "No exceptions.",
          "id": "one-week",
          "name": "One week",
        },
      ],
      "scenarios": [
        {
          "id": "due-date",
          "name": "Due date",
          "rule": "one-week",
          "steps": "Given these tools:
    |name|note|
    |saw|a \\| b|
    When I send "<days>":
    """json
    { "days": <days> }
    """
    @edge
    Examples: Short loans
    |days|
    |7|",
          "tags": "slow",
        },
        {
          "id": "due-date-1",
          "name": "Due date",
          "rule": "one-week",
          "steps": null,
          "tags": null,
        },
      ],
      "source": "specs/features/loan.feature",
      "status": "in review",
      "tags": [
        "loans",
      ],
      "title": "Loans",
      "tldr": "Members borrow tools.",
      "type": "feature",
    }
  `);
});

test('the page shows each scenario with its tables, under an anchor', async () => {
  const built = await feature(FULL);
  const html = await built.html('features/loan');
  for (const part of [
    'id="due-date"',
    'id="due-date-1"',
    'id="one-week"',
    '<td>a | b</td>',
    '<strong>more</strong>',
  ]) {
    expect(html).toContain(part);
  }
  const text = await built.text('features/loan');
  for (const part of [
    'Front desk',
    '(steps 2-3)',
    'No exceptions.',
    'I send "<days>":',
    'Examples: Short loans',
    '@edge',
  ]) {
    expect(text).toContain(part);
  }
});

test('other languages keep their keywords', async () => {
  const built = await feature(
    '# language: de\nFunktionalität: Leihe\n  Szenario: Früh\n    Wenn es regnet',
  );
  expect(built.bundle('feature/loan')).toMatchObject({
    title: 'Leihe',
    language: 'de',
    scenarios: [{ id: 'früh', name: 'Früh', steps: 'Wenn es regnet' }],
  });
});

test('a syntax error is reported once, in plain words', async () => {
  const start = 'Feature: A\n  Scenario: B\n    Given c\n';
  const built = await buildArtifacts({
    'specs/a.feature': `${start}    Wehn d\n    Thne e\n`,
    'specs/b.feature': `${start}      | a | b |\n      | 1 |\n`,
    'specs/c.feature': `${start}      """\n      open`,
    'specs/d.feature': `${start}  @dangling\n`,
    'specs/e.feature': '@two words\nFeature: A',
    'specs/f.feature': '# language: xx\nFeature: A',
    'specs/g.feature': 'Just notes',
  });
  expect(formatBuiltDiagnostics(built)).toMatchInlineSnapshot(`
    [
      "specs/a.feature:4:5 error invalid-gherkin: "Wehn d" cannot stand here in Gherkin. Write "Scenario:", "Examples:", a step such as "Given …" or a table row. A comment starts with "#".",
      "specs/b.feature:5:7 error invalid-gherkin: This row has another number of cells than the first row of its table. Give each row the same cells and a closing "|". Write "\\|" for a bar in a cell.",
      "specs/c.feature:5:11 error invalid-gherkin: The file ends inside a doc string. Close it with the marks that opened it.",
      "specs/d.feature:5:1 error invalid-gherkin: The file ends after a tag. Remove the tag, or write what it belongs to.",
      "specs/e.feature:1:1 error invalid-gherkin: A tag holds a space. Join its words with hyphens, or start each with "@".",
      "specs/f.feature:1:1 error invalid-gherkin: Gherkin has no language "xx". Use a code such as en, de or pt.",
      "specs/g.feature:1:1 error invalid-gherkin: "Just notes" cannot stand here in Gherkin. Write "Feature:". A comment starts with "#".",
    ]
  `);
});

test('a doc string that holds its own marks reaches agents as Gherkin that reads the same', async () => {
  const head = 'Feature: Quote\nScenario: Marks\n';
  const source = `${head}Given a text\n\`\`\`\nSay\n"""\n\`\`\`\n`;
  const { bundle } = await build({ 'specs/quote.feature': source });
  const { feature } = parseGherkin(head + bundle('feature/quote').scenarios[0].steps);
  expect(feature?.children[0]?.scenario?.steps[0]?.docString?.content).toBe('Say\n"""');
});
