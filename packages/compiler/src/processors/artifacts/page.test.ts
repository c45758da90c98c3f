import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { buildArtifacts, CHAIN, formatBuiltDiagnostics } from '#testing/artifacts.js';
import { formatGraphEdges } from '#testing/drawings.js';
import type { Json } from '../../core/json.js';
import { ContentBuilder } from '../../render/content-builder.js';
import { buildChainFigureOptions } from './pages/capability.js';
import { buildLifecycleFigureOptions } from './pages/lifecycle.js';

const MODEL = `entity: Loan
source: the paper ledger
description: |
  One tool with
  one member.

  It ends:
  - on return
sources: { stories: [borrow, Not yet written] }
attributes:
  due: { type: date, required: true, description: "Set by \`renew\`" }
  fee: { type: money, required: false, default: null }
  state: { type: enum, required: true, values: [open, "closed, late"] }
  tool: { type: ref, required: true, see: specs/personas/member.md }
  note: { type: text, required: false, description: Free text }
`;

describe('a model', () => {
  test('has a bundle of tables', async () => {
    const { files } = await buildArtifacts({ ...CHAIN, 'specs/models/loan.yaml': MODEL });
    expect(files.get('dist/bundles/model/loan.toon')).toMatchInlineSnapshot(`
      "type: model
      id: loan
      title: Loan
      source: specs/models/loan.yaml
      tldr: One tool with one member.
      description: "It ends:\\n\\n- on return"
      refs:
        story[2]: story/borrow,Not yet written
      entity: Loan
      attributes[5]{name,type,required,description,more}:
        due,date,true,Set by \`renew\`,null
        fee,money,false,null,"default: null"
        state,enum,true,null,"values: [open, \\"closed, late\\"]"
        tool,ref,true,null,"see: specs/personas/member.md"
        note,text,false,Free text,null
      data:
        source: the paper ledger
      "
    `);
  });

  test('has a table of attributes, with links and Markdown', async () => {
    const built = await buildArtifacts({ ...CHAIN, 'specs/models/loan.yaml': MODEL });
    const html = await built.html('models/loan');
    expect(html).toMatch(
      /<table.*<code>due<\/code>.*required.*<code>renew<\/code>.*href="\/personas\/member".*<\/table>/s,
    );
    expect(html).toContain('<li>on return</li>');
  });

  test('loses no key and no value, whatever its shape', async () => {
    const key = fc.constantFrom(
      'name',
      'id',
      'type',
      'description',
      'from',
      'steps',
      'more',
      'data',
      'other',
    );
    const { data } = fc.letrec((tie) => ({
      data: fc.oneof(
        { maxDepth: 4 },
        fc.constant('leaf'),
        fc.array(tie('data'), { maxLength: 3 }),
        fc.dictionary(key, tie('data'), { maxKeys: 4 }),
      ),
    }));
    const types = ['models', 'journey-maps', 'capabilities', 'contracts', 'fixtures'];
    let count = 0;
    const samples = fc.sample(data, { seed: 7, numRuns: 60 }).map((value, index) => {
      const sections = { steps: value as Json, extra: { other: value as Json } };
      const text = JSON.stringify(sections).replace(/leaf|other/g, (word) => `${word}${count++}z`);
      return { folder: types[index % types.length], id: `m${index}`, text };
    });
    const built = await buildArtifacts(
      Object.fromEntries(
        samples.map(({ folder, id, text }) => [`specs/${folder}/${id}.yaml`, text]),
      ),
    );
    expect(built.problems).toEqual([]);
    for (const { folder, id, text } of samples) {
      const ref = built.spec.documentAt(`specs/${folder}/${id}.yaml`)?.ref;
      const bundle = String(built.files.get(`dist/bundles/${ref}.toon`));
      const page = built.page(`${folder}/${id}`);
      for (const word of text.match(/(?:leaf|other)\d+z/g) ?? []) {
        expect(bundle.split(word), `${word} of ${text}`).toHaveLength(2);
        expect(page, text).toContain(word);
      }
    }
  });
});

describe('a lifecycle', () => {
  test.each([
    'initial_state: a\nstates: { a: {}, b: {} }\ntransitions:\n  go: { from: [a], to: b }\n  _invalid: [{ from: b, to: a }]',
    'initial: a\nstates: [a, b]\ntransitions: [{ event: go, from: a, to: b }]',
    'states:\n  a: { initial: true, on: { go: b } }\n  b: { final: true }',
    'initialState: a\nstates:\n  - { name: a, transitions: [{ to: b, trigger: go }] }\n  - name: b',
  ])('is drawn from %j', async (text) => {
    const built = await buildArtifacts({ 'specs/models/a.lifecycle.yaml': text });
    expect(built.problems).toEqual([]);
    expect(
      built.spec.documents
        .flatMap((each) => buildLifecycleFigureOptions(each)?.graph ?? [])
        .map(formatGraphEdges),
    ).toEqual([['Start → a', 'a → b [go]']]);
    expect(await built.html('models/a')).toMatch(/<img[^>]+src="\/diagrams\//);
  });

  test('warns of a state that it does not declare', async () => {
    const text = 'states: [open, closed]\ntransitions:\n  - { from: any, to: closd }';
    expect(formatBuiltDiagnostics(await buildArtifacts({ 'specs/models/a.yaml': text })))
      .toMatchInlineSnapshot(`
      [
        "specs/models/a.yaml:3:22 warning unknown-state: "closd" is not among the states of this lifecycle. Did you mean "closed"?",
      ]
    `);
  });
});

test("a capability's chain marks its gaps", async () => {
  const built = await buildArtifacts({
    ...CHAIN,
    'specs/stories/renew.md': '---\njourney: first-loan\n---',
    'specs/features/a.feature': '# story: renew\nFeature: Renewal',
    'specs/fixtures/late.yaml': 'feature: a',
    'specs/capabilities/lend.yaml':
      'scope: { journeys: first-loan, stories: [borrow, renew], features: a, excluded: [Fines] }',
  });
  const page = built.spec
    .ofType('capability')
    .map((each) => new ContentBuilder(built.spec).within(each));
  expect(
    page.flatMap((each) => buildChainFigureOptions(each)?.graph ?? []).flatMap(formatGraphEdges),
  ).toEqual([
    'First loan → Renew',
    'Renew → Renewal',
    'Renewal → Late',
    'No persona → First loan',
    'No journey → Borrow',
    'Borrow → No feature',
  ]);
  expect(await built.text('capabilities/lend')).toMatch(
    /Gaps.*No persona.*First loan.*Excluded.*Fines/s,
  );
});

test("a journey map's steps link to operations and fixtures", async () => {
  const built = await buildArtifacts({
    'specs/contracts/api.yaml': 'openapi: 3.1.0\npaths: { /loans: { post: {} } }',
    'specs/fixtures/late.json': '{}',
    'specs/journey-maps/a.yaml':
      'steps:\n  - { name: Borrow, call: POST /loans, fixture: specs/fixtures/late.json }',
  });
  expect(await built.html('journey-maps/a')).toMatch(
    /<ol.*Borrow.*href="\/contracts\/api#post-loans".*href="\/fixtures\/late".*<\/ol>/s,
  );
});

test("a fixture's payload is kept as it is", async () => {
  const payload =
    '"id": 7, "title": "", "rows": [{"a": 1}, {"b": null}], "big": 12345678901234567890';
  const built = await buildArtifacts({
    'specs/fixtures/a.json': `{"_meta": {"owner": "desk"}, ${payload}}`,
  });
  expect(built.bundle('fixture/a').data).toEqual({
    _meta: { owner: 'desk' },
    id: 7,
    title: '',
    rows: [{ a: 1 }, { b: null }],
    big: '12345678901234567890',
  });
  expect(await built.text('fixtures/a')).toMatch(/desk.*"id": 7/s);
});

test('a YAML number that JSON cannot hold keeps its digits', async () => {
  const built = await buildArtifacts({
    'specs/fixtures/a.yaml': 'card: 12345678901234567890\nmax: .inf\nn: 1.5',
  });
  expect(built.bundle('fixture/a').data).toEqual({
    card: '12345678901234567890',
    max: '.inf',
    n: 1.5,
  });
});
