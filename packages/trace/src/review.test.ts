import { describe, expect, it } from 'vitest';
import type { Files } from '#testing/cli.js';
import { criteria, feature, FEATURE_PATH, report, requirement, traced } from '#testing/tracing.js';
import { accept } from './accept.js';
import { evaluateGate } from './gate.js';
import { formatLock } from './lock/lock-file.js';

const MARK = '// @spec feature/x#r\n';

async function acceptAll(files: Files): Promise<string> {
  const { spec, trace } = await traced(files);
  expect(spec.findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  return formatLock((await accept(spec, trace, { refs: [] })).lock);
}

async function review(files: Files, lock: string): Promise<string[]> {
  const { spec, trace } = await traced({ ...files, 'starspec.lock': lock });
  return [...trace.findings, ...evaluateGate(spec, trace, true).findings].map(
    ({ severity, code, related }) =>
      [severity, code, ...related.map(({ file, line }) => `${file}:${line}`)].join(' '),
  );
}

describe('accepted code', () => {
  const spec = { [FEATURE_PATH]: feature(requirement('r')) };
  const code = (limit: number) => `${MARK}const a = 1;\n${MARK}const limit = ${limit};\n`;
  const tested = (result: 'passed' | 'skipped') => ({
    'a.test.ts': `${MARK}it('one', f);`,
    'reports/r.xml': report('a.test.ts', { one: result }),
  });

  it('asks for review when it changes, until it is accepted again', async () => {
    const lock = await acceptAll({ ...spec, 'a.ts': code(10) });
    expect(lock).toMatch(/version 2\n\nfeature\/x#r wording=\w{16} code=\w{16},\w{16}\n$/);
    expect(await review({ ...spec, 'moved.ts': `\n\n${code(10)}` }, lock)).toEqual([]);
    const changed = { ...spec, 'a.ts': code(99) };
    expect(await review(changed, lock)).toEqual(['warning changed-code a.ts:3']);
    expect(await review({ ...spec, 'a.ts': `${MARK}const a = 1;` }, lock)).toEqual([
      'warning changed-code',
    ]);
    expect(await review(changed, await acceptAll({ ...changed, 'starspec.lock': lock }))).toEqual(
      [],
    );
  });

  it('needs no review while a test passes', async () => {
    const lock = await acceptAll({ ...spec, 'a.ts': code(10) });
    const changed = { ...spec, 'a.ts': code(99) };
    expect(await review({ ...changed, ...tested('passed') }, lock)).toEqual([]);
    expect(await review({ ...changed, ...tested('skipped') }, lock)).toHaveLength(1);
    const covered = await acceptAll({ ...changed, ...tested('passed'), 'starspec.lock': lock });
    expect(covered).toMatch(/version 1\n\nfeature\/x#r wording=\w{16}\n$/);
    expect(await review({ ...spec, 'a.ts': code(5) }, covered)).toEqual([]);
  });

  it('is reported when its markers are gone, until that is accepted', async () => {
    const lock = await acceptAll({ ...spec, 'a.ts': code(10) });
    expect(await review(spec, lock)).toEqual(['warning lost-markers']);
    expect(await review(spec, await acceptAll({ ...spec, 'starspec.lock': lock }))).toEqual([]);
  });
});

describe('a linked item', () => {
  const DOMAIN = `---\ntype: domain\nid: d\ntitle: D\n---\n{% domain id="d" %}
{% glossary %}\n{% term id="shelf" %}\nA board.\n{% /term %}\n{% term id="pot" %}\nA vessel.\n{% /term %}\n{% /glossary %}
{% setting id="limit" type="number" default=10 %}\nThe most pots.\n{% /setting %}
{% api %}\n{% action name="book" %}\nBooks it.\n{% property name="count" type="number" /%}\n{% /action %}\n{% /api %}
{% /domain %}\n`;
  const CONTRACT = `openapi: 3.1.0\ninfo: { title: A, version: '1' }
paths: { /pots: { get: { operationId: listPots, responses: { '200': { description: Ok, content: { application/json: { schema: { $ref: '#/components/schemas/Pot' } } } } } } } }
components: { schemas: { Pot: { type: object, properties: { size: { type: integer } } } } }\n`;
  const link = (ref: string) => `{% link ref="${ref}" %}it{% /link %}`;
  const text = ['domain/d#shelf', 'domain/d#book', 'contract/pots#get-pots'].map(link).join(' ');
  const body = requirement('r', text) + criteria(['requirement="r"', link('domain/d#limit')]);
  const project = (from = '', to = '') => ({
    [FEATURE_PATH]: feature(body.replaceAll(from, to)),
    'content/domains/d.domain.mdoc': DOMAIN.replace(from, to),
    'specs/contracts/pots.yaml': CONTRACT.replace(from, to),
    'a.test.ts': MARK,
  });

  it.each([
    ['default=10', 'default=12', true],
    ['A board.', 'A plank.', true],
    ['name="count" type="number"', 'name="count" type="string"', true],
    ['type: integer', 'type: string', true],
    ['A board.', 'A\n*board*.', false],
    ['d#shelf', 'd#pot', true],
    ['A vessel.', 'A bowl.', false],
    ['shelf"', 'rack"', false],
  ])('with %j changed to %j makes the requirement stale: %s', async (from, to, isStale) => {
    const lock = await acceptAll(project());
    const stale = ['error stale-requirement a.test.ts:1'];
    expect(await review(project(from, to), lock)).toEqual(isStale ? stale : []);
    const version1 = lock.replace('version 2', 'version 1').replace(/ links=\S+/, '');
    expect(await review(project(from, to), version1)).toEqual([]);
  });

  it('is watched through `uses` from the next accept, and adding that is no change', async () => {
    const write = (attributes: string, from = '', to = '') => ({
      ...project(from, to),
      [FEATURE_PATH]: feature(requirement('r', 'It books.', attributes) + requirement('s')),
    });
    const attributes = 'uses="book" depends-on="s" owner="Ana"';
    expect(await review(write(attributes), await acceptAll(write('')))).toEqual([]);
    const changed = write(attributes, 'Books it.', 'Holds it.');
    expect(await review(changed, await acceptAll(write(attributes)))).toEqual([
      'error stale-requirement a.test.ts:1',
    ]);
  });

  it('is named in the message, and keeps the hash that locks hold', async () => {
    const lock = await acceptAll(project());
    expect(lock).toMatchInlineSnapshot(`
      "# Written by "starspec accept". Commit this file.
      version 2

      feature/x#r wording=73b9635a930afd56 links=contract/pots#get-pots=4d6c6c2a5e11109e,domain/d#book=d9a6fa27b5b34f9e,domain/d#limit=0836c7117148f02e,domain/d#shelf=7d15082fdcde3949
      "
    `);
    const { spec, trace } = await traced({ ...project('=10', '=12'), 'starspec.lock': lock });
    expect(evaluateGate(spec, trace, false).findings[0]?.message).toBe(
      'feature/x#r links to domain/d#limit, which changed after its code and tests were accepted.',
    );
  });
});

describe('a scenario', () => {
  const SCENARIOS =
    'Feature: Shelves\n  Scenario: Booking\n    Given a shelf\n  Scenario: Waiting\n    Given none\n';
  const files = {
    'specs/features/shelves.feature': SCENARIOS,
    'a.test.ts': "// @spec feature/shelves#booking\nit('one', f);",
  };
  const cucumber =
    '<testsuite name="Cucumber"><testcase classname="Shelves" name="Booking"><failure/></testcase></testsuite>';

  it('is traced once a marker names it, by marked tests and by its own run', async () => {
    const passed = { ...files, 'reports/r.xml': report('a.test.ts', { one: 'passed' }) };
    expect((await traced(passed)).states).toEqual({ booking: 'passing' });
    expect(await review({ ...passed, 'reports/c.xml': cucumber }, 'version 1')).toEqual([
      'error failing-requirement specs/features/shelves.feature:2',
    ]);
  });

  it('is stale when a step changes', async () => {
    const changed = {
      ...files,
      'specs/features/shelves.feature': SCENARIOS.replace('a shelf', 'a rack'),
    };
    expect(await review(changed, await acceptAll(files))).toEqual([
      'error stale-requirement a.test.ts:1',
    ]);
  });
});
