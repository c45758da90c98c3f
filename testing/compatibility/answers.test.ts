import { join } from 'node:path';
import { decode } from '@toon-format/toon';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { readTree, starspec, tempProject } from '../cli.js';
import { type AnyClient, call, connect } from '../mcp-clients.js';
import { serve, type Served } from '../server.js';
import { lost } from './lost.js';
import { BUNDLES, frozen, projectCopy } from './release.js';

interface Call {
  input: { id?: string; query?: string; budget?: number };
  answer: unknown;
}

const calls = frozen<Record<string, Call[]>>('answers');

/** A whole document or aggregate is answered with its bundle. */
const bundles = Object.entries(readTree(BUNDLES))
  .filter(([path]) => !path.startsWith('starspec/'))
  .map(([path, text]) => ({ input: { id: path.replace(/\.toon$/, '') }, answer: decode(text) }));

function lostFrom(tool: string, { input, answer }: Call, now: unknown): string[] {
  return lost(answer, now, { anyOrder: tool === 'get_context' }, JSON.stringify(input));
}

async function compiledBundles(): Promise<string> {
  const root = projectCopy();
  await starspec(['compile'], root);
  return join(root, 'dist/bundles');
}

describe.each([
  ["the release's bundles", async () => serve(tempProject(), ['--bundles', BUNDLES])],
  ['new bundles', async () => serve(tempProject(), ['--bundles', await compiledBundles()])],
  ['the sources', async () => serve(projectCopy())],
])('serving %s', (_, start) => {
  let server: Served;
  let client: AnyClient;

  beforeAll(async () => {
    server = await start();
    client = await connect('2.x', server);
  });

  afterAll(async () => {
    await client?.close();
    await server?.stop();
  });

  test.each(Object.keys(calls))("%s gives the release's answers", async (tool) => {
    const losses: string[] = [];
    for (const was of [...calls[tool]!, ...(tool === 'get_document' ? bundles : [])]) {
      losses.push(...lostFrom(tool, was, await call(client, tool, was.input)));
    }
    expect(losses).toEqual([]);
  });

  test('get_instructions gives a guide', async () => {
    const guide = await call(client, 'get_instructions', { path: 'starspec/tag/goal' });
    expect(JSON.stringify(guide)).toContain('goal');
  });

  test('what is internal is not found', async () => {
    await expect(call(client, 'get_document', { id: 'role/auditor' })).rejects.toThrow();
  });
});

test.each([
  ['get', 'get_document'],
  ['search', 'search'],
  ['context', 'get_context'],
])("%s --bundles gives the release's answer in a shell", async (command, tool) => {
  const was = calls[tool]![0]!;
  const { id, query, budget } = was.input;
  const flags = [
    '--bundles',
    BUNDLES,
    '--format',
    'json',
    ...(budget ? ['--budget', `${budget}`] : []),
  ];
  const { status, stdout } = await starspec([command, (id ?? query)!, ...flags], tempProject());
  expect(lostFrom(tool, was, JSON.parse(stdout))).toEqual([]);
  expect(status).toBe(0);
});
