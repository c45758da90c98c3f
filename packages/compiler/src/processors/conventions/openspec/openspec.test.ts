import { describe, expect, test } from 'vitest';
import { OPENSPEC } from '#testing/conventions.js';
import { build, load } from '#testing/project.js';
import { describeEdges, describeItems } from '#testing/spec-queries.js';

const SPEC = 'openspec/specs/orders/spec.md';
const CHANGE = 'openspec/changes/later-cutoff';
const DELTA = `${CHANGE}/specs/orders/spec.md`;

describe('a spec', () => {
  test('is a done feature, with its requirements and scenarios at their lines', async () => {
    const { spec, problems, bundle } = await build(OPENSPEC);
    expect(problems).toEqual([]);
    expect(spec.documents.map(({ ref }) => ref)).toEqual([
      'change/later-cutoff',
      'manifest/project',
      'feature/orders',
    ]);
    expect(spec.skipped).toEqual([]);
    expect(bundle('feature/orders')).toMatchObject({
      status: 'done',
      tldr: 'Customers order bread for the next morning.',
      requirements: [
        { id: 'order-before-cutoff', label: 'Order before CutOff', priority: 'must' },
        { id: 'cancel-an-order', priority: 'should' },
      ],
      criteria: [{ requirement: 'order-before-cutoff', id: 'late-order' }, { id: 'early-order' }],
    });
    const lines = ['order-before-cutoff', 'order-before-cutoff/early-order'].map(
      (anchor) => spec.find(`feature/orders#${anchor}`)?.tag?.at,
    );
    expect(lines).toEqual([
      { line: 9, column: 1 },
      { line: 16, column: 1 },
    ]);
  });

  test.each([
    [
      'a number',
      '### Requirement 1: Slice it\nText.\n\n### Requirement 2:\nText.',
      ['slice-it', 'requirement-2'],
    ],
    [
      'stray levels',
      '### Requirement: C++\n### Scenario: X\n#### Requirement: C#',
      ['cpp', 'csharp'],
    ],
    ['another script', '### Requirement: 切る パン\nText.', ['切る-パン']],
    ['translated headings', '## 需求\n\n### 需求：切片\n文字。\n\n#### 场景：厚片\n- 当', ['切片']],
    ['a heading in a fence', '### Requirement: A\n```md\n### Requirement: B\n```', ['a']],
    ['a heading that is none', '### Requirement: A\nText.\n\n### Note: later\nText.', ['a']],
    [
      'delta headings',
      '## ADDED Requirements\n### Requirement: A\n## REMOVED Requirements\n### Requirement: B',
      ['a'],
    ],
  ])('may have %s', async (_, text, anchors) => {
    const { spec, problems } = await load({ [SPEC]: text });
    expect(problems).toEqual([]);
    expect(spec.items('requirement').map(({ anchor }) => anchor)).toEqual(anchors);
  });

  test('keeps both requirements of one name, each with its own scenarios', async () => {
    const twice = '### Requirement: A\n#### Scenario: X\n### Requirement: A\n#### Scenario: Y';
    const { spec, diagnostics } = await load({ [SPEC]: twice });
    expect(diagnostics).toMatchObject([{ code: 'duplicate-id', severity: 'warning', line: 3 }]);
    expect(spec.items('criterion').map(({ anchor }) => anchor)).toEqual(['a/x', 'a-2/y']);
  });

  test('may nest, and is found by the anchors that GitHub gives its headings', async () => {
    const { spec, problems } = await load({
      'openspec/specs/shop/orders/spec.md': '### Requirement: Read tasks.md\nText.',
      'openspec/project.md': '[It](specs/shop/orders/spec.md#requirement-read-tasksmd)',
    });
    expect(problems).toEqual([]);
    expect(describeEdges(spec, 'link')).toEqual([
      'manifest/project → feature/shop-orders#read-tasks-md',
    ]);
  });
});

describe('a change', () => {
  const withDelta = (text: string, more = {}) => load({ ...OPENSPEC, [DELTA]: text, ...more });

  test('is one document, whose items know their own files', async () => {
    const { spec, bundle, text } = await build(OPENSPEC);
    expect(bundle('change/later-cutoff')).toMatchObject({
      status: 'in-progress',
      progress: '1 of 2 tasks',
      deltas: [{ kind: 'modified', ref: 'feature/orders#order-before-cutoff' }, { kind: 'added' }],
      tasks: [{ id: 'task-1.1', status: 'done', text: 'Move the cut-off' }, { status: 'open' }],
    });
    expect(spec.find('change/later-cutoff#task-1.2')).toMatchObject({
      path: `${CHANGE}/tasks.md`,
      tag: { at: { line: 4 } },
    });
    expect(spec.documentAt(DELTA)?.ref).toBe('change/later-cutoff');
    expect(describeEdges(spec, 'delta')).toEqual([
      'change/later-cutoff#orders-order-before-cutoff → feature/orders#order-before-cutoff',
    ]);
    expect(describeItems(spec, 'marker')).toEqual(['undefined: Who locks up?']);
    expect(await text('changes/later-cutoff')).toContain('They start at midnight.');
  });

  test.each([
    ['## REMOVED Requirements\n\n### Requirement: Cancel an order\n**Reason**: Rare.'],
    ['## REMOVED Requirements\n\n- `### Requirement: Cancel an order`'],
    [
      '## RENAMED Requirements\n\n- FROM: `### Requirement: Cancel an order`\n- TO: `### Requirement: Undo`',
    ],
    [
      '## RENAMED Requirements\n\nFROM: `### Requirement: Cancel an order`\nTO: `### Requirement: Undo`',
    ],
    [
      '## RENAMED Requirements\n\n- FROM: `### Requirement: Undo`\n- TO: `### Requirement: Cancel an order`',
    ],
  ])('links to what it removes or renames: %j', async (text) => {
    const { spec, problems } = await withDelta(text);
    expect(problems).toEqual([]);
    expect(describeEdges(spec, 'delta')).toEqual([
      expect.stringMatching(/→ feature\/orders#cancel-an-order$/),
    ]);
  });

  test.each(['MODIFIED', 'REMOVED'])(
    'is reported where it has %s what does not exist',
    async (kind) => {
      const { diagnostics } = await withDelta(
        `## ${kind} Requirements\n\n### Requirement: Cancel an ordr\nText.`,
      );
      expect(diagnostics).toMatchObject([
        {
          code: 'unresolved-ref',
          severity: 'warning',
          file: DELTA,
          line: 3,
          hint: 'Did you mean "Cancel an order"?',
        },
      ]);
    },
  );

  test('may modify what it renames, or what another open change adds', async () => {
    const { problems } = await withDelta(
      '## RENAMED Requirements\n- FROM: `### Requirement: Cancel an order`\n- TO: `### Requirement: Undo`\n\n' +
        '## MODIFIED Requirements\n### Requirement: Undo\n### Requirement: Gift wrap',
      {
        'openspec/changes/gifts/specs/orders/spec.md':
          '## ADDED Requirements\n### Requirement: Gift wrap',
      },
    );
    expect(problems).toEqual([]);
  });

  test('is reported once it is finished and not archived', async () => {
    const { problems } = await load({ ...OPENSPEC, [`${CHANGE}/tasks.md`]: '- [x] All of it' });
    expect(problems).toEqual([`${CHANGE}/proposal.md:1:1 unarchived-change`]);
  });

  test("follows a part's links from that part's folder", async () => {
    const { problems } = await withDelta('[Up](../../design.md) and [down](design.md).');
    expect(problems).toEqual([`${DELTA}:1:34 unresolved-ref`]);
  });

  test('hides a part that sets a scope', async () => {
    const { page, bundle } = await build({
      ...OPENSPEC,
      [`${CHANGE}/design.md`]: '---\nscope: agent\n---\n## Ovens\nA secret.',
    });
    expect(page('changes/later-cutoff')).not.toContain('A secret');
    expect(bundle('change/later-cutoff').description).toContain('A secret');
  });
});
