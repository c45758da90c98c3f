import { describe, expect, test } from 'vitest';
import { SPEC_KIT } from '#testing/conventions.js';
import { build, load } from '#testing/project.js';
import { describeEdges, describeItems } from '#testing/spec-queries.js';

const SPEC = 'specs/001-basket/spec.md';
const TASKS = 'specs/001-basket/tasks.md';

test('a project gives features, plans, notes, contracts and a manifest', async () => {
  const { spec, problems, bundle } = await build(SPEC_KIT);
  expect(problems).toEqual([]);
  expect(spec.skipped).toEqual([]);
  expect(spec.documents.map(({ ref, status }) => `${ref} ${status ?? ''}`.trim())).toEqual([
    'manifest/constitution',
    'contract/api',
    'plan/001-basket',
    'note/001-basket-research',
    'feature/001-basket in-progress',
    'contract/002-payment-api',
    'feature/002-payment done',
  ]);
  expect(bundle('feature/001-basket')).toMatchObject({
    title: 'Basket',
    userStories: [{ id: 'us1', label: 'Fill a basket', priority: 'P1' }],
    acceptanceScenarios: [{ parent: 'us1', id: '1' }, { id: '2' }],
    successCriteria: [{ id: 'sc-001', text: 'Filling it takes a minute.' }],
  });
  expect(describeItems(spec, 'principle')).toEqual(['fresh-first: Nothing is sold a day old.']);
  expect(spec.items('marker')).toMatchObject([
    { anchor: 'fr-002', tag: { at: { line: 17, column: 38 } } },
  ]);
  expect(spec.find('feature/001-basket#FR-001')?.ref).toBe('feature/001-basket#fr-001');
  expect(describeEdges(spec, 'cites')).toEqual([
    'plan/001-basket → feature/001-basket#fr-002',
    'feature/001-basket#t001 → feature/001-basket#us1',
    'feature/001-basket#t001 → feature/001-basket#fr-001',
    'feature/001-basket#t002 → feature/001-basket#us1',
    'feature/001-basket#t002 → feature/001-basket#fr-002',
  ]);
});

describe('a definition', () => {
  test.each([
    ['- **FR-1**: Bake.', ['fr-1: Bake.']],
    ['- **FR-002a:** Bake.', ['fr-002a: Bake.']],
    ['* FR-A1: Bake.', ['fr-a1: Bake.']],
    ['- **NFR-001 (Speed)**: Bake.', ['nfr-001: (Speed): Bake.']],
    ['- **FR-001** *(amended)*: Bake.', ['fr-001: (amended): Bake.']],
    ['- **FR-1 Ovens.** Bake.', ['fr-1: Ovens. Bake.']],
    ['**FR-001**: Bake.\n**FR-002**: Sell:\n\n- rolls', ['fr-001: Bake.', 'fr-002: Sell: rolls']],
    ['### FR-01：烘焙\n\n每天。', ['fr-01: 每天。']],
    [
      '| ID | Need | Rank |\n|---|---|---|\n| FR-001 | Bake daily. | P0 |',
      ['fr-001: Bake daily. Rank: P0'],
    ],
    [
      '- **FR-001**: Bake.\n  - **FR-001a**: Rye.\n  - Wheat.',
      ['fr-001: Bake. Wheat.', 'fr-001a: Rye.'],
    ],
    [
      '<details>\n\n- **FR-001**: Bake.\n\n</details>\n\n> **FR\u2011002**: Sell.',
      ['fr-001: Bake.', 'fr-002: Sell.'],
    ],
    ['| # | ID | Need |\n|---|---|---|\n| 1 | FR-001 | Bake. |', ['fr-001: Bake.']],
    ['- Ovens\n  - **FR-001**: Bake.', ['fr-001: Bake.']],
    ['| ID | Test |\n|---|---|\n| FR-001 | T001 |\n\n- **FR-001**: Bake.', ['fr-001: Bake.']],
    [
      '- FR-001 is dropped.\n- **FR-002/FR-003**: Both.\n- ~~**FR-004**: Gone.~~\n```\n- **FR-005**: No.\n```',
      [],
    ],
  ])('%j', async (text, items) => {
    const { spec, problems } = await load({ [SPEC]: text });
    expect(problems).toEqual([]);
    expect(describeItems(spec, 'requirement')).toEqual(items);
  });

  test('that is repeated is reported, and kept', async () => {
    const { spec, problems } = await load({ [SPEC]: '- **FR-001**: Bake.\n- **FR-001**: Sell.' });
    expect(problems).toEqual([`${SPEC}:2:1 duplicate-id`]);
    expect(describeItems(spec, 'requirement')).toEqual(['fr-001: Bake.', 'fr-001-2: Sell.']);
  });
});

test.each([
  ['### Story 2 - Pay (P2)', 'us2: Pay P2'],
  ['### US1 — Pay', 'us1: Pay undefined'],
  ['### 用户故事 1 - 付款 (优先级: P1)', 'us1: 付款 P1'],
])('the story %j', async (heading, story) => {
  const { spec } = await load({ [SPEC]: heading });
  expect(describeItems(spec, 'user-story', 'label', 'priority')).toEqual([story]);
});

describe('tasks', () => {
  test('have every kind of box and id', async () => {
    const lines = [
      '- [X] **T001** A',
      '- [~] T001a B',
      '- [ ] T5-005: C',
      '- [x] Tidy up',
      '- [P] is no box',
      '- [x](plan.md)',
    ];
    const { spec } = await load({ ...SPEC_KIT, [TASKS]: lines.join('\n') });
    expect(describeItems(spec, 'task').slice(0, -1)).toEqual([
      't001: A',
      't001a: B',
      't5-005: C',
      'task-tidy-up: Tidy up',
    ]);
    expect(describeItems(spec, 'task', 'status').slice(0, 3)).toEqual([
      't001: done',
      't001a: started',
      't5-005: open',
    ]);
  });

  test('may be headings, and a legend or a struck task holds nothing up', async () => {
    const tasks =
      '- [ ] = not started\n- [ ] ~~Dropped~~\n\n### T001: A ✅\n\n### T002 B\n\n- [✓] Checked';
    const { spec } = await load({ [SPEC]: '# A', [TASKS]: tasks });
    expect(describeItems(spec, 'task', 'status')).toEqual([
      'task-dropped: open',
      't001: done',
      't002: done',
      'task-checked: done',
    ]);
    expect(spec.document('feature/001-basket')?.status).toBe('done');
  });

  test('that an open fence hides are reported', async () => {
    const { problems } = await load({
      [SPEC]: '# A',
      [TASKS]: '- [x] T001 A\n\n```\n- [ ] T002 B\n',
    });
    expect(problems).toEqual([`${TASKS}:3:1 unclosed-fence`]);
  });

  test('may be in task.md', async () => {
    const { spec } = await load({ [SPEC]: '# A', 'specs/001-basket/task.md': '- [ ] T001 A' });
    expect(spec.document('feature/001-basket')?.status).toBe('pending');
  });

  test('report the ids, stories and features that lead nowhere', async () => {
    const tasks =
      '- [x] T001 [US2] Meet FR-X2, 002 NFR-001, 002 FR-003 and spec 007 FR-001\n\n```\nFR-099\n```';
    const { diagnostics } = await load({ ...SPEC_KIT, [TASKS]: tasks });
    expect(
      diagnostics.map(({ file, severity, column, message }) => [file, severity, column, message]),
    ).toEqual([
      [TASKS, 'warning', 13, 'feature/001-basket has no US2.'],
      [TASKS, 'warning', 23, 'feature/001-basket has no FR-X2.'],
      [TASKS, 'warning', 47, 'feature/002-payment has no FR-003.'],
      [TASKS, 'warning', 67, 'No feature is named "007", so FR-001 leads nowhere.'],
    ]);
  });
});

test("a contract's faults are warnings, and an excerpt may use the product's schemas", async () => {
  const paths = 'paths:\n  /a:\n    $ref: "#/components/pathItems/a"\n';
  const { diagnostics } = await load({
    [SPEC]: '# A',
    'specs/001-basket/contracts/a.yaml': 'a: [',
    'specs/001-basket/contracts/api-additions.yaml': paths,
    'specs/001-basket/contracts/whole.yaml': `openapi: 3.1.0\n${paths}`,
  });
  expect(diagnostics.map(({ file, severity }) => `${file.split('/').at(-1)} ${severity}`)).toEqual([
    'a.yaml warning',
    'whole.yaml warning',
  ]);
});

test('artifacts under specs/ stay what they were', async () => {
  const { spec } = await load({
    'specs/stories/spec.md': '# A',
    'specs/notes/a.md': '---\nid: a\ntype: note\n---',
  });
  expect(spec.documents.map(({ ref }) => ref)).toEqual(['story/spec']);
  expect(spec.skipped).toEqual(['specs/notes/a.md']);
});
