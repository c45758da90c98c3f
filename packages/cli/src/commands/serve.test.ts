import { execFileSync } from 'node:child_process';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { BIN, starspec, tempProject } from '#testing/cli.js';
import { LENDING } from '#testing/lending.js';
import { call, callText, connect, type AnyClient } from '#testing/mcp-clients.js';
import { serve, type Served } from '#testing/server.js';
import { repository } from '#testing/tracing.js';

const root = await repository({
  ...LENDING,
  'app/loans.js': `// ${'@spec'} feature/borrow#loan-limit\nexport const LIMIT = 3;\n`,
  'starspec.config.js': `console.log('a config may log');\nexport default {};\n`,
});
let server: Served;
beforeAll(async () => void (server = await serve(root)));
afterAll(async () => expect(await server.stop()).toBe(0));

describe.each([
  ['1.x', 'HTTP'],
  ['2.x', 'HTTP'],
  ['2.x on the 2026 protocol', 'HTTP'],
  ['1.x', 'stdio'],
  ['2.x', 'stdio'],
] as const)('client %s over %s', (kind, transport) => {
  let client: AnyClient;
  const faults: Error[] = [];
  beforeAll(async () => {
    client = await connect(kind, transport === 'HTTP' ? server : { root });
    client.onerror = (error) => faults.push(error);
  });
  afterAll(async () => {
    expect(faults).toEqual([]);
    await client.close();
  });

  test('calls every tool that is listed', async () => {
    const calls: Record<string, [object, object]> = {
      get_context: [
        { id: 'feature/borrow' },
        { 'domain/lending': { errors: [{ code: 'TOOL_OUT' }] } },
      ],
      get_document: [
        { id: 'feature/borrow#loan-limit' },
        { requirements: [{ text: 'A member has at most three loans.' }] },
      ],
      search: [{ query: 'chisel' }, { results: [{ ref: 'feature/sharpen#edge-angle' }] }],
      list_documents: [{ status: 'draft' }, { documents: [{ ref: 'feature/sharpen' }] }],
      get_instructions: [
        { path: 'starspec/tag/requirement' },
        { content: expect.stringContaining('priority') },
      ],
      get_system_status: [{}, { documents: 7, errors: 0, warnings: 0 }],
      get_impact: [
        { id: 'domain/lending#sharpen-blade' },
        {
          dependents: expect.arrayContaining([
            expect.objectContaining({ ref: 'blueprint/desk#grinder', depth: 1 }),
          ]),
        },
      ],
      get_trace: [
        { id: 'feature/borrow#loan-limit' },
        { requirements: [{ state: 'implemented', code: 'app/loans.js:1' }] },
      ],
      get_affected: [{}, { requirements: [], unmarked: [] }],
      get_next: [{ limit: 1 }, { items: [{ ref: 'manifest/shed#offline-use' }] }],
    };
    const { tools } = await client.listTools();
    expect(tools.map(({ name }) => name)).toEqual(Object.keys(calls));
    for (const [name, [input, expected]] of Object.entries(calls)) {
      expect(await call(client, name, input), name).toMatchObject(expected);
    }
  });

  test('is told what it got wrong', async () => {
    expect(await callText(client, 'get_document', { id: 'feature/borow' })).toEqual({
      isError: true,
      text: '"feature/borow" not found. Nearest: feature/borrow, flow/borrow',
    });
    expect(await callText(client, 'get_context', {})).toEqual({
      isError: true,
      text: 'Bad arguments for get_context(id, budget?). id: Required.',
    });
    await expect(callText(client, 'get_contxt')).rejects.toThrow('Did you mean "get_context"?');
  });

  test('reads documents as resources', async () => {
    const { resources } = await client.listResources();
    const { uri } = resources.find(({ name }) => name === 'feature/borrow')!;
    const { text } = await callText(client, 'get_document', { id: 'feature/borrow' });
    expect((await client.readResource({ uri })).contents).toEqual([
      { uri: 'starspec://feature/borrow', mimeType: 'text/toon', text },
    ]);
    await expect(client.readResource({ uri: 'starspec://feature/x' })).rejects.toThrow('not found');
  });

  test('gets a workflow as a prompt, after the guides that it requires', async () => {
    const name = 'create-feature';
    expect((await client.listPrompts()).prompts).toContainEqual(expect.objectContaining({ name }));
    const { messages } = await client.getPrompt({ name, arguments: { request: 'late fees' } });
    const texts = messages.map(({ content }) => (content.type === 'text' ? content.text : ''));
    expect(texts[0]).toMatch(/^Required guide starspec\//);
    expect(texts.at(-2)).toMatch(/^# .*feature/i);
    expect(texts.at(-1)).toBe('Follow this workflow for: late fees');
  });
});

test('get, search and context print what the tools answer', async () => {
  const plain = tempProject(LENDING);
  const client = await connect('2.x', server);
  const pairs = [
    ['get flow/borrow', 'get_document', { id: 'flow/borrow' }],
    ['search three loans --limit 2', 'search', { query: 'three loans', limit: 2 }],
    ['context feature/sharpen --budget 90', 'get_context', { id: 'feature/sharpen', budget: 90 }],
  ] as const;
  for (const [command, tool, input] of pairs) {
    const stdout = `${(await callText(client, tool, input)).text}\n`;
    expect(await starspec(command.split(' '), plain)).toEqual({ status: 0, stdout, stderr: '' });
  }
  await client.close();
  expect(await starspec(['get', 'role/membr'], plain)).toEqual({
    status: 1,
    stdout: '',
    stderr: 'error: "role/membr" not found. Nearest: role/member\n',
  });
});

test('the guides need no documents, and anything else does', async () => {
  const empty = tempProject();
  const guide = await starspec(['get', 'starspec/tag/requirement', '--format', 'json'], empty);
  expect(JSON.parse(guide.stdout)).toMatchObject({ id: 'tag/requirement' });
  expect(await starspec(['search', 'loan'], empty)).toMatchObject({ status: 2, stdout: '' });
});

test('a port in use is named', async () => {
  const { port } = new URL(server.url);
  const { status, stderr } = await starspec(['serve', '--port', port], root);
  expect([status, stderr]).toEqual([2, expect.stringContaining(`Port ${port} is in use.`)]);
});

test('answers the calls that a script pipes in, and ends with its input', () => {
  const clientInfo = { name: 'script', version: '1' };
  const input = [
    ['initialize', { protocolVersion: '2025-06-18', capabilities: {}, clientInfo }],
    ['tools/call', { name: 'get_context', arguments: { id: 'feature/borrow', budget: 200 } }],
  ]
    .map(([method, params], id) => `${JSON.stringify({ jsonrpc: '2.0', id, method, params })}\n`)
    .join('');
  const options = { cwd: root, input, stdio: 'pipe', encoding: 'utf8' } as const;
  const lines = execFileSync(process.execPath, [BIN, 'serve', '--stdio'], options).split('\n');
  expect(lines.map((line) => line && JSON.parse(line).id)).toEqual([0, 1, '']);
  expect(lines[1]).toContain('loan-limit');
});
