import { encode } from '@toon-format/toon';
import fc from 'fast-check';
import { countTokens as older } from 'gpt-tokenizer/encoding/cl100k_base';
import { countTokens } from 'gpt-tokenizer/encoding/o200k_base';
import { describe, expect, test } from 'vitest';
import type { JsonObject } from '@starspec/compiler/base';
import { LENDING, rooted } from '#testing/lending.js';
import { ask, column, exampleLibrary, libraryOf } from '#testing/library.js';
import { doc } from '#testing/project.js';

type Sections = Record<string, JsonObject>;

const library = await libraryOf(LENDING);
const example = (await exampleLibrary()).library;
const context = async (id: string, budget?: number, from = library) =>
  (await ask(from, 'get_context', { id, budget })) as Sections;

describe('for a feature', async () => {
  const answer = await context('feature/borrow');
  const domain = answer['domain/lending']!;

  test('starts with its requirements and criteria, then its flow', () => {
    expect(Object.keys(answer).slice(0, 3)).toEqual([
      'feature/borrow',
      'flow/borrow',
      'domain/lending',
    ]);
    const { requirements, criteria } = answer['feature/borrow']!;
    expect(column(requirements, 'id')).toEqual(['reminder-choice', 'loan-limit']);
    expect(column(criteria, 'text')).toEqual(['Given three loans, a fourth is refused.']);
    expect(column(answer['flow/borrow']!.steps, 'id')).toEqual(['ask', 'record']);
  });

  test('has just the API items that the flow touches, and what a policy makes of them', () => {
    expect(column(domain.actions, 'name')).toEqual(['borrow-tool', 'send-receipt']);
    expect(column(domain.properties, 'name')).toEqual(['tool-id']);
    expect(column(domain.operations, 'name')).toEqual(['open-loan']);
    expect(column(domain.errors, 'code')).toEqual(['TOOL_OUT']);
    expect(column(domain.policies, 'id')).toEqual(['confirm-loans']);
  });

  test('has the terms and rules that it speaks of, by any of their names', async () => {
    expect(column(domain.terms, 'id')).toEqual(['loan']);
    expect(column(domain.rules, 'id')).toEqual(['one-holder']);
    const other = (await context('feature/sharpen'))['domain/lending']!;
    expect(column(other.terms, 'id')).toEqual(['whetstone']);
    expect(column(other.rules, 'id')).toEqual(['wet-stone']);
  });

  test("has the domain's hints to agents", () => {
    expect(domain.description).toContain('Due dates skip holidays.');
  });

  test('has the system-wide requirements, and the rules that bind code', () => {
    const { requirements, rules, values } = answer['manifest/shed']!;
    expect([column(requirements, 'id'), column(rules, 'id'), values]).toEqual([
      ['offline-use'],
      ['utc-times'],
      undefined,
    ]);
  });

  test('has the components that carry it out, and those that they use', () => {
    expect(column(answer['blueprint/desk']!.components, 'id')).toEqual([
      'loan-service',
      'loan-store',
    ]);
  });

  test('has nothing of another feature, or out of scope', () => {
    expect(JSON.stringify(answer)).not.toMatch(/chisel|zebra|giraffe|door-code/i);
  });
});

test('for a requirement, leaves its siblings out and keeps its flow', async () => {
  const answer = await context('feature/borrow#loan-limit');
  expect(column(answer['feature/borrow']!.requirements, 'id')).toEqual(['loan-limit']);
  expect(answer).toHaveProperty(['flow/borrow', 'steps']);
});

test('for a flow, has the requirements of its feature', async () => {
  const answer = await context('flow/borrow');
  expect(Object.keys(answer)[0]).toBe('flow/borrow');
  expect(column(answer['feature/borrow']!.requirements, 'id')).toContain('loan-limit');
});

test('has the prose under a heading that a requirement links to', async () => {
  const body = '{% requirement id="fee" %}Costs the [rate](role/clerk#rates).{% /requirement %}';
  const linked = await libraryOf({
    ...rooted('feature', 'pay', body),
    ...rooted('role', 'clerk', 'Sits at the desk.\n\n## Rates\n\nTwo coins a day.'),
  });
  const answer = await context('feature/pay', undefined, linked);
  expect(answer['role/clerk']?.description).toContain('Two coins a day.');
});

test('tells apart items of two tags that share a name', async () => {
  const api = `{% rule id="taken" force="should" realm="spec" %}Say why.{% /rule %}
{% api %}
{% action name="book" /%}
{% operation name="book" type="write" %}
{% property name="slot" /%}
{% throws ref="taken" /%}
{% /operation %}
{% error id="taken" code="TAKEN" /%}
{% /api %}`;
  const shared = await libraryOf({
    ...rooted('domain', 'visits', api),
    ...rooted('flow', 'visit', '{% step actor="system" operation="book" %}Books.{% /step %}'),
  });
  expect((await context('flow/visit', undefined, shared))['domain/visits']).toEqual({
    operations: [{ name: 'book', type: 'write', anchor: 'operation-book' }],
    properties: [{ parent: 'operation-book', name: 'slot' }],
    throws: [{ parent: 'operation-book', ref: 'taken' }],
    errors: [{ id: 'taken', code: 'TAKEN', category: 'domain', anchor: 'error-taken' }],
  });
});

describe('on the example', async () => {
  const answer = await context('feature/book-shelf', 10_000, example);

  test("has the contract's operations with their responses and schema", () => {
    const { operations, outputs, properties } = answer['contract/booking-api']!;
    expect(column(operations, 'operationId')).toEqual(['listFirings', 'reserveSpace']);
    expect(column(outputs, 'status')).toEqual(['200', '201', '409', '422']);
    expect(column(properties, 'name')).toEqual(['halfShelves', 'cone']);
  });

  test('has the settings, models and screens, and a line for other neighbours', () => {
    expect(column(answer['domain/firing']!.settings, 'id')).toContain('half-shelves-per-member');
    expect(answer['model/booking']).toHaveProperty('invariants');
    expect(Object.keys(answer['surface/booking']!)).toEqual(['surfaces', 'triggers']);
    expect(column(answer['blueprint/booking-module']!.examples, 'id')).toEqual(['locking-query']);
    expect(column(answer.related, 'ref')).toContain('persona/evening-potter');
  });
});

test('an operation keeps its errors and properties beside an action of the same name', async () => {
  const api = `{% api %}
{% action name="pay" %}Asks to pay.{% /action %}
{% operation name="pay" type="write" %}
{% property name="amount" type="number" /%}
{% throws ref="declined" /%}
{% /operation %}
{% error id="declined" code="DECLINED" %}The bank said no.{% /error %}
{% /api %}`;
  const shop = await libraryOf({
    ...rooted('domain', 'shop', api),
    ...rooted('flow', 'pay', '{% step id="charge" actor="system" operation="pay" /%}'),
  });
  const domain = (await context('flow/pay', undefined, shop))['domain/shop']!;
  expect(column(domain.operations, 'anchor')).toEqual(['operation-pay']);
  expect(column(domain.properties, 'name')).toEqual(['amount']);
  expect(column(domain.errors, 'code')).toEqual(['DECLINED']);
  expect(domain).not.toHaveProperty('actions');
});

describe('the budget', () => {
  test('names what it cut, and the budget that would cut nothing', async () => {
    const answer = await context('feature/borrow', 160);
    expect(column(answer['feature/borrow']!.requirements, 'id')).toContain('loan-limit');
    expect(JSON.stringify(answer.cut)).toContain('flow/borrow');
    const needed = Number(answer.budgetForAll);
    expect(await context('feature/borrow', needed)).not.toHaveProperty('cut');
    expect(await context('feature/borrow', needed - 1)).toHaveProperty('cut');
  });

  test('is never passed, on any document of the example', async () => {
    const refs = fc.constantFrom(...example.documents.keys());
    await fc.assert(
      fc.asyncProperty(refs, fc.integer({ min: 1, max: 2500 }), async (id, budget) => {
        const text = encode(await context(id, budget, example));
        expect(Math.max(countTokens(text), older(text))).toBeLessThanOrEqual(budget);
      }),
      { seed: 4, numRuns: 60 },
    );
  });

  test.each([
    ['Japanese', '窯の予約は一日前までに行います。'.repeat(400)],
    ['one endless word', 'a1'.repeat(3000) + 'x'.repeat(50_000)],
    ["a tokenizer's control word", 'It ends with `<|endoftext|>`. '.repeat(400)],
  ])('holds for %s', async (_, prose) => {
    const long = await libraryOf(doc('story', 'long', prose));
    const answer = await context('story/long', 500, long);
    expect(older(encode(answer), { disallowedSpecial: new Set() })).toBeLessThanOrEqual(500);
    expect(answer).toMatchObject({ 'story/long': {}, cut: ['story/long description'] });
  });
});
