import { request } from 'node:http';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Library } from '../library/library.js';
import { checkExposure, startServer, type RunningServer } from './http-server.js';

const library = new Library({
  bundles: new Map([['role/member', { type: 'role', id: 'member' }]]),
  index: { version: 1, kinds: {}, types: {}, documents: {} },
});
const ROUTES = [
  ['POST', '/mcp'],
  ['GET', '/mcp/health'],
  ['POST', '/api/call'],
] as const;
const CALL = JSON.stringify({ tool: 'get_document', arguments: { id: 'role/member' } });

let open: RunningServer;
let locked: RunningServer;
beforeAll(async () => {
  const allowed = () => ({ allowedHosts: ['spec.test'], allowedOrigins: ['https://docs.test'] });
  open = await startServer({ library: () => library, port: 0, allowed });
  locked = await startServer({ library: () => library, port: 0, token: 'sesame' });
});
afterAll(() => Promise.all([open.close(), locked.close()]));

/** `fetch` would not send a Host header of our choosing. */
function send(method: string, path: string, body = '', headers = {}, { port } = open) {
  return new Promise<{ status?: number; headers: object; text: string }>((resolve, reject) => {
    request({ host: '127.0.0.1', port, method, path, headers }, async (response) => {
      const text = (await response.toArray()).join('');
      resolve({ status: response.statusCode, headers: response.headers, text });
    })
      .on('error', reject)
      .end(method === 'POST' ? body : undefined);
  });
}

const refusal = (status: number, words: string) => ({
  status,
  text: expect.stringContaining(words),
});

test('health counts the documents, and /api/call gives the tool result', async () => {
  const health = JSON.parse((await send('GET', '/mcp/health')).text);
  expect(health).toMatchObject({ status: 'ok', name: 'starspec', documents: 1, errors: 0 });
  expect(JSON.parse((await send('POST', '/api/call', CALL)).text)).toEqual({
    content: [{ type: 'text', text: 'type: role\nid: member' }],
  });
});

test.each(ROUTES)('%s %s refuses a foreign Host or Origin', async (method, path) => {
  for (const host of ['other.test', 'localhost.other.test', '127.0.0.1.other.test:80']) {
    expect(await send(method, path, CALL, { host })).toMatchObject(refusal(403, 'allowedHosts'));
  }
  for (const origin of ['https://other.test', 'null', 'http://docs.test', 'http://localhost:1']) {
    expect(await send(method, path, CALL, { origin })).toMatchObject(
      refusal(403, 'allowedOrigins'),
    );
  }
});

test('the config lets a proxy and a page in', async () => {
  const headers = { host: 'spec.test:8443', origin: 'https://docs.test' };
  const allowed = { 'access-control-allow-origin': 'https://docs.test' };
  expect(await send('POST', '/api/call', CALL, headers)).toMatchObject({
    status: 200,
    headers: allowed,
  });
  expect(await send('OPTIONS', '/mcp', '', headers)).toMatchObject({
    status: 204,
    headers: allowed,
  });
});

test.each(['/mcp', '/api/call'])('%s refuses bad JSON and a large body', async (path) => {
  expect(await send('POST', path, '{"tool":')).toMatchObject(refusal(400, 'not valid JSON'));
  const large = JSON.stringify('x'.repeat(1024 * 1024));
  expect(await send('POST', path, large)).toMatchObject(refusal(413, '1 MB'));
  const chunked = { 'transfer-encoding': 'chunked' };
  expect(await send('POST', path, large, chunked)).toMatchObject(refusal(413, '1 MB'));
  expect((await send('POST', '/api/call', CALL)).status).toBe(200);
});

test.each([
  ['[]', 400, 'Send {'],
  ['{"tool":"serch"}', 404, 'Did you mean \\"search\\"?'],
  ['{"tool":"search","arguments":{"q":"x"}}', 200, 'Bad arguments for search(query, type?'],
  ['{"tool":"get_document","arguments":{"id":"../role/member"}}', 200, 'inside the project'],
  ['{"tool":"get_instructions","arguments":{"path":"starspec/../x"}}', 200, 'not found'],
])('/api/call answers %s', async (body, status, words) => {
  expect(await send('POST', '/api/call', body)).toMatchObject(refusal(status, words));
});

test('GET /mcp is 405, so that clients do not keep reconnecting', async () => {
  expect(await send('GET', '/mcp')).toMatchObject({ status: 405, headers: { allow: 'POST' } });
  expect(await send('GET', '/')).toMatchObject(refusal(404, '/mcp/health'));
});

test('with a token, a stranger learns only that the server is up', async () => {
  for (const path of ['/mcp', '/api/call']) {
    for (const headers of [{}, { authorization: 'Bearer wrong' }]) {
      expect((await send('POST', path, CALL, headers, locked)).status).toBe(401);
    }
  }
  expect((await send('GET', '/mcp/health', '', {}, locked)).text).toBe('{"status":"ok"}');
  const authorization = 'Bearer sesame';
  expect((await send('POST', '/api/call', CALL, { authorization }, locked)).status).toBe(200);
});

test('any address but loopback needs a token', () => {
  for (const host of ['0.0.0.0', '::', 'spec.test']) {
    expect(() => checkExposure({ host })).toThrow('needs a token');
    expect(() => checkExposure({ host, token: 'sesame' })).not.toThrow();
  }
  for (const host of ['localhost', '127.0.0.1', '::1']) {
    expect(() => checkExposure({ host })).not.toThrow();
  }
});
