import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { starspec, tempProject, writeFiles } from '#testing/cli.js';
import { LENDING, rooted } from '#testing/lending.js';
import { call, callText, connect, type AnyClient } from '#testing/mcp-clients.js';
import { serve, type Served } from '#testing/server.js';

const PATH = 'content/features/renew.feature.mdoc';
const renew = (text: string, priority = 'must') =>
  rooted(
    'feature',
    'renew',
    `{% requirement id="extension" priority="${priority}" %}${text}{% /requirement %}`,
  );

describe('a server that follows edits', () => {
  const root = tempProject(LENDING);
  let server: Served;
  let client: AnyClient;
  beforeAll(async () => (client = await connect('2.x', (server = await serve(root)))));
  afterAll(async () => {
    await client.close();
    await server.stop();
  });
  const found = async (query: string) => (await callText(client, 'search', { query })).text;

  test('finds a file the moment it is saved, and forgets one that is deleted', async () => {
    writeFiles(root, renew('Lasts a fortnight.'));
    expect(await call(client, 'get_document', { id: PATH })).toMatchObject({ id: 'renew' });
    expect(await found('fortnight')).toContain('feature/renew#extension');
    rmSync(join(root, PATH));
    await expect.poll(() => found('fortnight'), { timeout: 20_000 }).toContain('Nothing matches');
  });

  test('gives the status of the last save, with no wait', async () => {
    writeFiles(root, renew('Lasts a week.', 'shuold'));
    expect(await call(client, 'get_system_status')).toMatchObject({
      errors: 1,
      diagnostics: [{ file: PATH, hint: expect.stringContaining('"should"') }],
    });
    writeFiles(root, renew('Lasts a week.', 'should'));
    expect(await call(client, 'get_system_status')).toMatchObject({ errors: 0, diagnostics: [] });
  });

  test('counts an error in text that agents may not see', async () => {
    const body = '{% rule id="door" force="zebra" scope="internal" %}Secret.{% /rule %}';
    writeFiles(root, rooted('domain', 'keys', body));
    const status = await call(client, 'get_system_status');
    rmSync(join(root, 'content/domains/keys.domain.mdoc'));
    expect(status).toMatchObject({ errors: 1 });
    expect(JSON.stringify(status)).not.toContain('zebra');
  });

  test('reports a broken config, and answers on', async () => {
    writeFiles(root, { 'starspec.config.js': 'export default { mode: ' });
    expect(await call(client, 'get_system_status')).toMatchObject({
      errors: 1,
      fault: expect.stringContaining('starspec.config.js'),
    });
    expect(await found('chisel')).toContain('feature/sharpen#edge-angle');
    rmSync(join(root, 'starspec.config.js'));
    expect(await call(client, 'get_system_status')).not.toHaveProperty('fault');
  });

  test('traces the code as it is now', async () => {
    const id = 'feature/sharpen';
    expect(await call(client, 'get_trace', { id })).toMatchObject({
      requirements: [{ state: 'untraced' }],
    });
    writeFiles(root, { 'app/grind.js': `\n// ${'@spec'} feature/sharpen#edge-angle\n` });
    expect(await call(client, 'get_trace', { id })).toMatchObject({
      requirements: [{ state: 'implemented', code: 'app/grind.js:2' }],
    });
    expect(await call(client, 'get_context', { id })).toMatchObject({
      [id]: { trace: [{ requirement: 'edge-angle', code: 'app/grind.js:2' }] },
    });
    expect(
      (await call(client, 'get_document', { id: 'aggregate/requirements' })).items,
    ).toContainEqual(expect.objectContaining({ id: 'edge-angle', state: 'implemented' }));
  });

  // Each call is the first after its edit, so none can rely on the scan of another.
  test('shows a change to the code alone, by every way of asking', async () => {
    const mark = (...ids: string[]) =>
      writeFiles(root, {
        'app/grind.js': ids.map((id) => `// ${'@spec'} feature/sharpen#${id}\n`).join(''),
      });
    const problem = { code: 'unresolved-marker', file: 'app/grind.js', line: 2 };
    mark('edge-angle');
    expect(await call(client, 'get_trace')).not.toHaveProperty('problems');
    mark('edge-angle', 'edge-angel');
    expect(await call(client, 'get_system_status')).toMatchObject({
      errors: 1,
      diagnostics: [{ ...problem, hint: 'Did you mean "feature/sharpen#edge-angle"?' }],
    });
    mark('edge-angle', 'blunt');
    expect(await call(client, 'get_trace', { state: 'implemented' })).toMatchObject({
      problems: [{ ...problem, message: expect.stringContaining('"blunt"') }],
      total: 1,
    });
    mark('edge-angle', 'rusty');
    expect(await call(client, 'get_document', { id: 'aggregate/trace' })).toMatchObject({
      problems: [{ ...problem, message: expect.stringContaining('"rusty"') }],
    });
    mark('edge-angle', 'edge-angle');
    const { contents } = await client.readResource({ uri: 'starspec://aggregate/trace' });
    expect(JSON.stringify(contents)).toContain('app/grind.js:1, app/grind.js:2');
    expect(JSON.stringify(contents)).not.toContain('problems');
    mark();
    const states = await callText(client, 'get_document', { id: 'aggregate/requirements' });
    expect(states.text).not.toContain('implemented');
  });

  test('answers 20 calls at once from whole documents while a file changes', async () => {
    for (const days of [10, 11, 12]) {
      writeFiles(root, renew(`Lasts ${days} days.`));
      const calls = Array.from({ length: 20 }, () => callText(client, 'get_context', { id: PATH }));
      for (const { text } of await Promise.all(calls)) expect(text).toMatch(/Lasts .*\./);
    }
  });
});

test('--bundles answers as the sources do, without them, and behind the token', async () => {
  const root = tempProject({ ...LENDING, 'app/loans.js': `// ${'@spec'} feature/borrow#gone` });
  const fromSources = await starspec(['context', 'feature/borrow'], root);
  expect(fromSources.stdout).toContain('1 problem (unresolved-marker)');
  await starspec(['compile'], root);
  rmSync(join(root, 'content'), { recursive: true });
  const server = await serve(root, ['--bundles', 'dist/bundles'], { STARSPEC_TOKEN: 'sesame' });
  const post = (headers = {}) =>
    fetch(new URL('/api/call', server.url), {
      method: 'POST',
      headers,
      body: JSON.stringify({ tool: 'get_context', arguments: { id: 'feature/borrow' } }),
    });
  try {
    expect((await post()).status).toBe(401);
    expect(await (await post({ authorization: 'Bearer sesame' })).json()).toEqual({
      content: [{ type: 'text', text: fromSources.stdout.trimEnd() }],
    });
  } finally {
    await server.stop();
  }
});
