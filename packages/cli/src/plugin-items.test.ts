// A plugin's tags through a real MCP client: from the sources, and from compiled bundles, where the
// server has only the index and not the plugin.
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { starspec, tempProject, writeFiles } from '#testing/cli.js';
import { call, connect, type AnyClient } from '#testing/mcp-clients.js';
import { doc } from '#testing/project.js';
import { serve, type Served } from '#testing/server.js';

const CONFIG = `
import { defineConfig, defineDocumentType, defineTag, ref, slug, z } from 'starspec';
const tag = (name, shape, more) => defineTag({ name, description: name, attributes: z.object(shape), ...more });
export default defineConfig({ plugins: [{
  documentTypes: [
    defineDocumentType({ name: 'log', plural: 'logs', description: 'Log' }),
    defineDocumentType({ name: 'standard', plural: 'standards', description: 'Standard', context: { include: 'always' } }),
  ],
  tags: [
    tag('ticket', { key: slug }, { identity: 'key', bundlePath: 'tickets' }),
    tag('remark', { id: slug }, { bundlePath: 'notes' }),
    tag('hypothesis', { id: slug }, { bundlePath: 'hypotheses' }),
    tag('risk', { id: slug.optional(), threatens: ref(), owner: ref('role').optional() }, { bundlePath: 'risks' }),
    tag('doubt', { id: slug.optional(), about: ref() }),
    tag('audit', { id: slug, about: ref() }, { bundlePath: 'audits', context: { when: [] } }),
    tag('control', { id: slug, state: z.string().optional(), colour: z.string().optional() }, {
      bundlePath: 'controls',
      context: { when: ['document'], skip: (row) => row.state === 'retired', omit: () => ['colour'] },
    }),
    tag('requirement', { id: slug }, { bundlePath: 'requirements' }),
  ],
}] });`;

const SOURCES = {
  'starspec.config.js': CONFIG,
  ...doc(
    'feature',
    'pay',
    `
{% requirement id="once" %}A card is charged once.{% /requirement %}
{% requirement id="receipt" %}A receipt is sent.{% /requirement %}
{% ticket key="pay-seven" %}Retry the gateway.{% /ticket %}
{% remark id="rounding" %}Round half up.{% /remark %}
{% hypothesis id="faster" %}Wallets are quicker.{% /hypothesis %}
{% risk id="near" threatens="#once" %}A timeout hides a charge.{% /risk %}`,
  ),
  ...doc(
    'log',
    'ops',
    `
{% risk id="far" threatens="feature/pay#once" %}The bank replays.{% /risk %}
{% risk threatens="feature/pay#once" %}Nobody named this.{% /risk %}
{% risk id="other" threatens="feature/pay#receipt" %}Mail bounces.{% /risk %}
{% risk id="secret" threatens="feature/pay#once" scope="internal" %}Fraud ring.{% /risk %}
{% doubt id="legal" about="feature/pay#once" %}Is it lawful?{% /doubt %}
{% audit id="yearly" about="feature/pay#once" %}Seen in May.{% /audit %}`,
  ),
  ...doc(
    'standard',
    'cards',
    `
{% control id="mask" colour="red" %}Mask card numbers.{% /control %}
{% control id="fax" state="retired" %}Fax them.{% /control %}`,
  ),
};

let root: string;
let bundles: string;
beforeAll(async () => {
  root = tempProject(SOURCES);
  expect((await starspec(['compile', '--strict'], root)).stdout).toContain('0 errors');
  bundles = join(root, 'dist/bundles');
});

describe.each(['the sources', 'the bundles'])('from %s', (from) => {
  let client: AnyClient;
  let server: Served;
  beforeAll(async () => {
    server =
      from === 'the sources'
        ? await serve(root)
        : await serve(tempProject(), ['--bundles', bundles]);
    client = await connect('2.x', server);
  });
  afterAll(async () => {
    await client.close();
    await server.stop();
  });

  test.each([
    ['feature/pay#pay-seven', { tickets: [{ key: 'pay-seven', text: 'Retry the gateway.' }] }],
    ['feature/pay#rounding', { notes: [{ id: 'rounding', text: 'Round half up.' }] }],
    [
      'log/ops#legal',
      { doubt: [{ id: 'legal', about: 'feature/pay#once', text: 'Is it lawful?' }] },
    ],
  ])('%s is an item', async (id, tables) => {
    expect(await call(client, 'get_document', { id })).toEqual({
      ref: id,
      source: expect.any(String),
      ...tables,
    });
  });

  test.each([
    ['hypothesis', 'wallets', 'feature/pay#faster'],
    ['remark', 'round', 'feature/pay#rounding'],
    ['ticket', 'seven', 'feature/pay#pay-seven'],
    ['doubt', 'lawful', 'log/ops#legal'],
  ])('a %s is searched by the name of its tag', async (type, query, ref) => {
    const { results } = await call(client, 'search', { query, type });
    expect(results).toMatchObject([{ ref, kind: type }]);
  });

  test("an item's context holds what points at it, as each declaration says", async () => {
    const context = await call(client, 'get_context', { id: 'feature/pay#once' });
    expect(context['feature/pay'].risks).toMatchObject([{ id: 'near' }]);
    expect(context['log/ops']).toEqual({
      risks: [
        { id: 'far', threatens: 'feature/pay#once', text: 'The bank replays.' },
        { id: null, threatens: 'feature/pay#once', text: 'Nobody named this.' },
      ],
      doubt: [{ id: 'legal', about: 'feature/pay#once', text: 'Is it lawful?' }],
    });
    expect(context['standard/cards']).toEqual({
      controls: [{ id: 'mask', text: 'Mask card numbers.' }],
    });
  });

  test('text that is in the prose of the subject is not sent twice', async () => {
    const context = JSON.stringify(await call(client, 'get_context', { id: 'log/ops' }));
    expect(context.match(/Is it lawful/g)).toHaveLength(1);
  });

  test('a tag that replaces a built-in one keeps its place in the context', async () => {
    const context = await call(client, 'get_context', { id: 'feature/pay' });
    expect(Object.keys(context['feature/pay']).slice(0, 2)).toEqual(['title', 'requirements']);
  });
});

describe('a bundle folder', () => {
  function copyWith(edit: (index: string) => string) {
    const copy = tempProject();
    cpSync(bundles, copy, { recursive: true });
    writeFiles(copy, { 'index.json': edit(readFileSync(join(copy, 'index.json'), 'utf8')) });
    return copy;
  }
  const get = (folder: string, ref: string) => starspec(['get', ref, '--bundles', folder], folder);

  test.each([
    [(index: string) => index.slice(0, 200), 'index.json cannot be read'],
    [(index: string) => index.replace('"version":1', '"version":2'), 'a newer release'],
    [
      (index: string) => index.replace('"table":"tickets"', '"table":"cards"'),
      'not from the same compile as feature/pay.toon',
    ],
    [
      (index: string) => index.replace('"table":"tickets"', '"parent":2,$&'),
      'not from the same compile',
    ],
  ])('with a wrong index is refused: %#', async (edit, message) => {
    const { status, stderr } = await get(copyWith(edit), 'feature/pay');
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
    expect(stderr).toContain('Run "starspec compile"');
  });

  test('from which a bundle was taken says nothing of that document', async () => {
    const copy = copyWith((index) => index);
    rmSync(join(copy, 'log/ops.toon'));
    const { stdout } = await starspec(['context', 'feature/pay', '--bundles', copy], copy);
    expect(stdout).toContain('A timeout hides a charge.');
    expect(stdout).not.toContain('log/ops');
  });
});

test('the index of a compile that reuses its cache equals that of a fresh one', async () => {
  const feature = (id: string) => doc('feature', 'pay', `{% requirement id="${id}" /%}`);
  const rule = '{% rule id="cap" force="must" ref="feature/pay#twice" /%}';
  const folder = tempProject({
    ...feature('once'),
    ...doc('domain', 'money', rule),
    ...doc('role', 'clerk', ''),
  });
  const compileIndex = async () => {
    await starspec(['compile'], folder);
    return readFileSync(join(folder, 'dist/bundles/index.json'), 'utf8');
  };
  expect(await compileIndex()).not.toContain('feature/pay#twice');
  writeFiles(folder, feature('twice'));
  const reused = await compileIndex();
  expect(reused).toContain('"to":"feature/pay#twice"');
  // Without its state, the compile has to recognise the index as its own.
  rmSync(join(folder, '.starspec'), { recursive: true });
  writeFiles(folder, { 'dist/bundles/index.json': reused.replace('twice', 'older') });
  expect(await compileIndex()).toBe(reused);
});
