import { describe, expect, it } from 'vitest';
import { doc, load } from '#testing/project.js';
import { criteria, feature, FEATURE_PATH, requirement } from '#testing/tracing.js';
import { diffSpecs } from './diff.js';

type Texts = Record<string, string>;

async function diff(before: Texts, after: Texts) {
  return diffSpecs((await load(before)).spec, (await load(after)).spec, []);
}

/** Each change as "change item fields", with "!" when it breaks. */
async function changes(before: Texts, after: Texts): Promise<string[]> {
  return (await diff(before, after)).changes.map(({ change, ref, fields = [], breaking }) =>
    [
      change,
      ref.replace(/.*#/, ''),
      ...fields.map(({ name }) => name),
      ...(breaking ? ['!'] : []),
    ].join(' '),
  );
}

/** The changes that replacing some text in one file makes. */
const editing = (path: string, text: string) => (from: string | RegExp, to: string) => {
  expect(text).toMatch(from);
  return changes({ [path]: text }, { [path]: text.replace(from, to) });
};

describe('requirements', () => {
  const FEE = 'A late cancellation costs half of the price of the booking.';
  const body = requirement('fee', FEE) + requirement('lock');
  const text = feature(body + criteria(['requirement="fee"', 'Given a late one']));
  const edit = editing(FEATURE_PATH, text);

  it.each([
    ['costs half', 'costs\n**half**', []],
    [body, requirement('lock') + requirement('fee', FEE), []],
    ['half', 'a third', ['reworded fee']],
    ['a late one', 'a very late one', ['reworded fee/fee']],
    ['id="fee"', 'id="fee" priority="could"', ['changed fee priority']],
    ['id="fee"', 'id="fee" priority="must"', []],
    ['id="fee"', 'id="fee" scope="internal"', ['changed fee scope']],
    ['status: draft', 'status: done', ['changed feature/x status']],
    [requirement('lock'), requirement('refund', 'Money back.'), ['removed lock', 'added refund']],
    [/"fee"/g, '"late-fee"', ['renamed late-fee']],
    [/fee(?=")|(?<=half) of/g, '$&s', ['renamed fees', 'reworded fees']],
    [/(?<=id: |id=")x/g, 'y', ['renamed feature/y']],
  ])('%j to %j: %j', async (from, to, expected) => {
    expect(await edit(from, to)).toEqual(expected);
  });

  it('sees no change in a moved file, and a rename in a moved requirement', async () => {
    expect(await changes({ [FEATURE_PATH]: text }, { 'content/x.feature.mdoc': text })).toEqual([]);
    const pair = (x: string, y: string) => ({
      [FEATURE_PATH]: feature(x),
      'content/features/y.feature.mdoc': feature(y, { id: 'y' }),
    });
    const moved = await diff(pair(body, ''), pair(requirement('lock'), requirement('fee', FEE)));
    expect(moved.changes).toMatchObject([
      { change: 'renamed', from: 'feature/x#fee', ref: 'feature/y#fee' },
    ]);
  });

  it('finds what a removed item affected, and nothing for a new status', async () => {
    const story = { 'content/stories/s.md': '---\ntype: story\n---\n[Lock](feature/x#lock)' };
    const affectedBy = async (edited: string) =>
      (await diff({ ...story, [FEATURE_PATH]: text }, { ...story, [FEATURE_PATH]: edited }))
        .affected.dependents;
    expect(await affectedBy(text.replace(requirement('lock'), ''))).toMatchObject([
      { ref: 'story/s' },
    ]);
    expect(await affectedBy(text.replace('draft', 'done'))).toEqual([]);
  });

  it('does not take a file that stopped parsing for a removal', async () => {
    const path = 'specs/features/y.feature';
    const found = await diff({ [path]: 'Feature: Y\n  Scenario: A\n' }, { [path]: 'Featur: Y' });
    expect(found).toMatchObject({ changes: [], unreadable: [path] });
  });
});

describe('an API', () => {
  const property = (name: string, more = '') =>
    `{% property name="${name}" type="string" ${more}/%}\n`;
  const [NOTE, ID] = [property('note'), property('id', 'required=true ')];
  const BOOK = `{% action name="book-shelf" %}\nHolds space.\n${NOTE}{% /action %}\n`;
  const EVENT = `{% event name="shelf-booked" %}\n${ID}{% /event %}\n`;
  const edit = editing(FEATURE_PATH, feature(`{% api %}\n${BOOK}${EVENT}{% /api %}\n`));

  it.each([
    [BOOK, '', ['removed book-shelf !']],
    ['book-shelf', 'hold-shelf', ['renamed hold-shelf !']],
    [EVENT, `${EVENT}{% action name="pay" %}\n${ID}{% /action %}\n`, ['added pay']],
    [NOTE, NOTE + property('cone'), ['added book-shelf/cone']],
    [NOTE, NOTE + property('cone', 'required=true '), ['added book-shelf/cone !']],
    [NOTE, property('note', 'required=true '), ['changed book-shelf/note required !']],
    ['"string"', '"integer"', ['changed book-shelf/note type !']],
    [ID, ID + property('cone', 'required=true '), ['added shelf-booked/cone']],
    [ID, property('id'), ['changed shelf-booked/id required !']],
    [ID, '', ['removed shelf-booked/id !']],
  ])('%j to %j: %j', async (from, to, expected) => {
    expect(await edit(from, to)).toEqual(expected);
  });
});

describe('an operation', () => {
  const write = (attributes: string) => ({
    [FEATURE_PATH]: feature(`{% api %}\n{% operation name="pay" ${attributes} /%}\n{% /api %}\n`),
  });
  const UNSAFE = 'It is no longer safe to repeat.';

  it.each([
    ['type="write" idempotent=true', 'type="write" idempotent=false', UNSAFE],
    ['type="write" idempotent=true', 'type="write"', UNSAFE],
    ['type="write" idempotent=false', 'type="write" idempotent=true', undefined],
    ['type="write"', 'type="write" idempotent=true', undefined],
    ['type="write" idempotent=false', 'type="write"', undefined],
    ['type="read"', 'type="write"', 'It now writes.'],
    ['type="write"', 'type="read"', undefined],
  ])('%s to %s: %s', async (before, after, reason) => {
    const found = await diff(write(before), write(after));
    expect(found.changes.map(({ breaking }) => breaking)).toEqual([reason]);
  });
});

describe('an error', () => {
  const text = feature(
    '{% api %}\n{% error id="full" code="FULL" %}\nNo room.\n{% /error %}\n{% /api %}\n',
  );
  const edit = editing(FEATURE_PATH, text);

  it('breaks callers with a new code, but not with a new id', async () => {
    expect(await edit('FULL', 'PACKED')).toEqual(['changed full code !']);
    expect(await edit('full', 'packed')).toEqual(['renamed packed']);
  });
});

describe('a flow', () => {
  const step = (id: string) => `{% step id="${id}" %}\nDo ${id}.\n{% /step %}\n`;
  const phase = (id: string, body: string) =>
    `{% phase id="${id}" label="P" %}\n${body}{% /phase %}\n`;
  const write = (first: string, second: string) =>
    doc('flow', 'f', `{% flow %}\n${phase('p', first)}${phase('q', second)}{% /flow %}`);
  const [A, B, C] = [step('a'), step('b'), step('c')];

  it.each([
    [B + A, C, ['changed flow/f order']],
    [A, B + C, ['changed b in']],
    [A + B, `${C}{% marker %}\nCheck this.\n{% /marker %}\n`, []],
  ])('%j and %j: %j', async (first, second, expected) => {
    expect(await changes(write(A + B, C), write(first, second))).toEqual(expected);
  });
});

describe('an OpenAPI contract', () => {
  const body = (name: string) =>
    `{ content: { application/json: { schema: { $ref: '#/components/schemas/${name}' } } } }`;
  const text = `openapi: 3.1.0
info: { title: API, version: '1' }
paths:
  /kilns/{id}:
    post:
      operationId: book
      parameters: [{ name: id, in: path, required: true }]
      requestBody: ${body('Ask')}
      responses:
        '200': ${body('Answer')}
        '409': { description: Full }
components:
  schemas:
    Ask:
      required: [cone]
      properties: { cone: { enum: [low, high] }, note: { type: string } }
    Answer:
      required: [fee]
      properties: { fee: { type: integer }, place: { type: integer } }
`;
  const edit = editing('specs/contracts/api.yaml', text);

  it.each([
    ['[cone]', '[cone, note]', ['changed schema-ask/note required !']],
    ['[cone]', '[]', ['changed schema-ask/cone required']],
    ['[fee]', '[fee, place]', ['changed schema-answer/place required']],
    ['[fee]', '[]', ['changed schema-answer/fee required !']],
    ['[low, high]', '[low]', ['changed schema-ask/cone enum !']],
    ['[low, high]', '[low, mid, high]', ['changed schema-ask/cone enum']],
    [
      'parameters: [',
      'parameters: [{ name: day, in: query, required: true }, ',
      ['added post-kilns-id/day !'],
    ],
    [/ *'409'.*\n/, '', ['removed post-kilns-id/409']],
    ['/kilns/', '/ovens/', ['renamed post-ovens-id', 'changed post-ovens-id route !']],
    ['operationId: book', 'operationId: hold', ['changed post-kilns-id operationId']],
    [/Ask/g, 'Request', ['renamed schema-request']],
  ])('%j to %j: %j', async (from, to, expected) => {
    expect(await edit(from, to)).toEqual(expected);
  });

  it('reaches the operations that use a changed schema', async () => {
    const files = (content: string) => ({ 'specs/contracts/api.yaml': content });
    const { affected } = await diff(files(text), files(text.replace('[cone]', '[]')));
    expect(affected.dependents.map(({ ref }) => ref)).toEqual(['contract/api#post-kilns-id/body']);
  });
});

describe('other artifacts', () => {
  it('compares scenarios', async () => {
    const edit = editing(
      'specs/features/x.feature',
      'Feature: X\n  Scenario: Full\n    Given 2 pots\n',
    );
    expect(await edit('  Given', '# Why?\n\tGiven')).toEqual([]);
    expect(await edit('2', '3')).toEqual([expect.stringMatching(/^reworded .*full$/)]);
    expect(await edit('Full', 'Packed')).toEqual([expect.stringMatching(/^renamed .*packed$/)]);
  });

  it('compares data by key', async () => {
    const edit = editing(
      'specs/models/pot.model.yaml',
      'attributes:\n  size: { type: int, unit: cm }\n',
    );
    expect(await edit('{ type: int, unit: cm }', '\n    unit: "cm"\n    type: int')).toEqual([]);
    expect(await edit('cm', 'mm')).toEqual(['changed model/pot attributes.size.unit']);
  });
});

it.each([
  ['milestone', 'date="2026-03-04"', 'date="2026-04-04"', 'date'],
  ['milestone', 'status="planned"', 'status="done"', 'status'],
  ['changeset', 'date="2026-03-04"', 'date="2026-04-04"', 'date'],
])('the root tag of a %s changes from %s', async (type, before, after, field) => {
  const write = (attribute: string) => doc(type, 'x', `{% ${type} ${attribute} /%}`);
  expect(await changes(write(before), write(after))).toEqual([
    `changed ${type}/x ${type}.${field}`,
  ]);
});
