import { decode } from '@toon-format/toon';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { type AnyClient, call, callText, connect } from '../mcp-clients.js';
import { serve, type Served } from '../server.js';
import { lost } from './lost.js';
import { edit, FEATURE, frozen, projectCopy } from './release.js';

interface Surface {
  tools: Record<string, { properties: object; required: string[] }>;
  prompts: string[];
  templates: string[];
  /** The answers whose values may change, since they hold guides, messages or counts of guides. */
  answers: { tool: string; input: object; answer: object }[];
}

const was = frozen<Surface>('mcp');
let root: string;
let server: Served;
let client: AnyClient;

beforeAll(async () => {
  root = projectCopy();
  // So that the status has a diagnostic to show.
  edit(root, FEATURE, ' owner="gardener"', '');
  server = await serve(root);
  client = await connect('2.x', server);
});

afterAll(async () => {
  await client?.close();
  await server?.stop();
});

test('every tool keeps its arguments, and requires no more of them', async () => {
  const { tools } = await client.listTools();
  for (const [name, { properties, required }] of Object.entries(was.tools)) {
    const now = tools.find((tool) => tool.name === name);
    expect(lost(properties, now?.inputSchema.properties, { anyOrder: true }, name)).toEqual([]);
    expect(now?.inputSchema.required?.toSorted() ?? [], name).toEqual(required);
    expect(now?.annotations?.readOnlyHint, name).toBe(true);
  }
});

test.each(was.answers)('$tool keeps the fields of its answer', async ({ tool, input, answer }) => {
  expect(lost(answer, await call(client, tool, input), { anyOrder: true })).toEqual([]);
});

test('an answer over its budget names what was cut', async () => {
  const answer = await call(client, 'get_context', { id: 'feature/claim-packet', budget: 300 });
  expect(answer).toMatchObject({ cut: expect.any(Array), budgetForAll: expect.any(Number) });
});

test('a long list has a cursor to its next page', async () => {
  type Page = { documents: object[]; cursor?: string };
  const list = (cursor?: string) =>
    call(client, 'list_documents', {
      type: 'starspec',
      cursor,
    }) as Promise<unknown> as Promise<Page>;
  const first = await list();
  expect(first.documents).toHaveLength(50);
  expect((await list(first.cursor)).documents).not.toContainEqual(first.documents[0]);
});

test('a miss is an error result', async () => {
  const miss = await callText(client, 'get_document', { id: 'role/nobody' });
  expect(miss.isError).toBe(true);
});

test('every prompt is still offered', async () => {
  const names = (await client.listPrompts()).prompts.map(({ name }) => name);
  expect(lost(was.prompts, names, { anyOrder: true })).toEqual([]);
});

test('documents are still resources', async () => {
  const { resourceTemplates } = await client.listResourceTemplates();
  const templates = resourceTemplates.map(({ uriTemplate }) => uriTemplate);
  expect(lost(was.templates, templates, { anyOrder: true })).toEqual([]);
  const { contents } = await client.readResource({ uri: 'starspec://role/gardener' });
  expect(decode((contents[0] as { text: string }).text)).toMatchObject({ id: 'gardener' });
});

test('a client can start the server over stdio', async () => {
  const own = await connect('1.x', { root });
  try {
    expect(await call(own, 'get_document', { id: 'role/gardener' })).toMatchObject({
      type: 'role',
    });
  } finally {
    await own.close();
  }
});

const request = (method: string, path: string, body?: string) =>
  fetch(new URL(path, server.url), { method, body });

test('GET /mcp/health keeps its fields', async () => {
  expect(await (await request('GET', '/mcp/health')).json()).toMatchObject({
    status: 'ok',
    version: expect.any(String),
    tools: expect.arrayContaining(Object.keys(was.tools)),
    documents: 24,
    errors: 1,
    warnings: 0,
  });
});

test('POST /api/call gives the result of a tool', async () => {
  const input = { id: 'role/gardener' };
  const body = JSON.stringify({ tool: 'get_document', arguments: input });
  const { text } = await callText(client, 'get_document', input);
  expect(await (await request('POST', '/api/call', body)).json()).toMatchObject({
    content: [{ type: 'text', text }],
  });
});

test.each([
  [400, 'POST', '/api/call', '{'],
  [404, 'POST', '/api/call', '{"tool":"nonsense"}'],
  [404, 'GET', '/nonsense', undefined],
  [405, 'GET', '/mcp', undefined],
])('%i answers %s %s', async (status, method, path, body) => {
  expect((await request(method, path, body)).status).toBe(status);
});
