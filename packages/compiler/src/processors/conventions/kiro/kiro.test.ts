import { expect, test } from 'vitest';
import { KIRO } from '#testing/conventions.js';
import { build, load } from '#testing/project.js';
import { describeEdges, describeItems } from '#testing/spec-queries.js';

const SPEC = '.kiro/specs/a/requirements.md';
const TASKS = '.kiro/specs/a/tasks.md';

test('a project gives numbered requirements and criteria, with the tasks that cite them', async () => {
  const { spec, problems, bundle, text } = await build(KIRO);
  expect(problems).toEqual([]);
  expect(spec.documents.map(({ ref, status }) => `${ref} ${status ?? ''}`.trim())).toEqual([
    'plan/pickup',
    'feature/pickup in-progress',
    'feature/stamps done',
    'manifest/product',
  ]);
  expect(bundle('feature/pickup')).toMatchObject({
    title: 'Pickup',
    progress: '2 of 3 tasks',
    requirements: [{ id: '1', label: 'Lockers' }, { id: '2' }],
    tasks: [
      { id: 'task-1' },
      { id: 'task-1.1', parent: 'task-1' },
      { optional: true },
      { status: 'started' },
    ],
  });
  expect(spec.find('feature/pickup#1.2')?.tag?.at).toEqual({ line: 16, column: 1 });
  expect(describeEdges(spec, 'cites').map((edge) => edge.replaceAll('feature/', ''))).toEqual([
    'plan/pickup → pickup#1.1',
    'plan/pickup → pickup#1.2',
    'pickup#task-1.1 → pickup#1.1',
    'pickup#task-1.1 → pickup#1.2',
    'pickup#task-1.2 → pickup#1.2',
    'pickup#task-2 → pickup#2',
    'stamps#task-1 → stamps#1.1',
    'stamps#task-1 → stamps#1.2',
  ]);
  expect(await text('features/pickup')).toContain('As a commuter, I want a locker.');
});

test.each([
  ['a number alone', '### 要件 1\n\n#### 受け入れ基準\n\n1. あ\n2. い', ['1.1: あ', '1.2: い']],
  ['no word', '### 2. Ovens\n- 2.1 A\n- 2.2 B', ['2.1: A', '2.2: B']],
  ['a bold label', '### Anforderung 1\n\n**Kriterien**\n\n- A\n- B', ['1.1: A', '1.2: B']],
  ['repeated numbers', '### Requirement 1\n\n1. A\n2. B\n2. C', ['1.1: A', '1.2: B', '1.3: C']],
  ['skipped numbers', '### Requirement 1\n\n1. A\n3. B', ['1.1: A', '1.3: B']],
  ['an interrupted list', '### Requirement 1\n\n1. A\n\n```\nx\n```\n\n2. B', ['1.1: A', '1.2: B']],
  ['a list of notes', '### Requirement 1\n#### Criteria\n1. A\n#### Notes\n1. B', ['1.1: A']],
  ['numbered chapters', '## 1. Aims\n1. A\n## 2. Needs\n### Requirement 1\n1. B', ['1.1: B']],
  [
    'stray levels',
    '### Requirement 1\n1. A\n#### Requirement 2\n1. B\n## Requirement 3\n1. C\n### REQ-4\n1. D',
    ['1.1: A', '2.1: B', '3.1: C', '4.1: D'],
  ],
  [
    'bold and a letter',
    '### Requirement 1\n1. A\n\n**Requirement 2: X**\n\n1. B\n### Requirement C\n- **AC 9.1**: x\n1. C',
    ['1.1: A', '2.1: B', 'c.1: C'],
  ],
  [
    'a word left out',
    '### Requirement 1\n#### Criteria\n1. A\n### 2. X\n#### Criteria\n1. B',
    ['1.1: A', '2.1: B'],
  ],
  ['two kinds', '### Requirement 1\n1. A\n### NFR 1\n1. B', ['1.1: A', 'nfr-1.1: B']],
])('headings and lists may have %s', async (_, text, criteria) => {
  const { spec, problems } = await load({ [SPEC]: text });
  expect(problems).toEqual([]);
  expect(describeItems(spec, 'criterion')).toEqual(criteria);
});

test("a bugfix spec's defect is not to be implemented", async () => {
  const { spec } = await load({
    '.kiro/specs/a/bugfix.md':
      '## Analysis\n### Now\n\n1.1 It burns\n1.2 It smokes\n\n### Expected\n\n2.1 It browns',
  });
  expect(describeItems(spec, 'requirement', 'priority')).toEqual(['1: wont', '2: must']);
  expect(describeItems(spec, 'criterion')).toEqual([
    '1.1: It burns',
    '1.2: It smokes',
    '2.1: It browns',
  ]);
});

test("tasks cite in the spec's own language, and an optional one does not hold up the feature", async () => {
  const { spec, diagnostics } = await load({
    [SPEC]: '### Требование 1\n\n1. А',
    [TASKS]: '- [x] 1. А\n  - _Требования: 1.1, 1.4_\n- [ ]\\* 1.1 Б',
  });
  expect(diagnostics).toMatchObject([
    { file: TASKS, line: 2, column: 23, message: 'feature/a has no criterion 1.4.' },
  ]);
  expect(describeItems(spec, 'task').at(-1)).toBe('task-1.1: Б');
  expect(spec.document('feature/a')?.status).toBe('done');
});

test('a steering file that is not always included is a note', async () => {
  const { spec } = await load({ '.kiro/steering/css.md': '---\ninclusion: manual\n---\n# CSS' });
  expect(spec.documents.map(({ ref }) => ref)).toEqual(['note/css']);
});
