import { spawnSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { BLOCKING_CONFIG, saveAndBlock } from '#testing/blocking-plugin.js';
import { BIN, starspec, tempProject, writeFiles } from '#testing/cli.js';
import { LENDING, rooted } from '#testing/lending.js';
import { call, callText, connect } from '#testing/mcp-clients.js';
import { serve } from '#testing/server.js';

/** After this long, `get_context` scans the code again. */
const TRACE_TTL_MS = 3000;

const id = 'feature/renew';
const renew = (text: string, priority = 'must') =>
  rooted(
    'feature',
    'renew',
    `{% requirement id="extension" priority="${priority}" %}${text}{% /requirement %}`,
  );
const createProject = () =>
  tempProject({ ...LENDING, ...renew('Lasts a week.'), 'starspec.config.js': BLOCKING_CONFIG });

async function start(transport: string) {
  const root = createProject();
  const server = transport === 'HTTP' ? await serve(root) : undefined;
  const client = await connect('2.x', server ?? { root });
  onTestFinished(async () => {
    await client.close();
    await server?.stop();
  });
  return { root, client, server };
}

test.each(['HTTP', 'stdio'])('over %s, only status and trace wait for a compile', async (how) => {
  const { root, client } = await start(how);
  const release = await saveAndBlock(root, renew('Lasts a fortnight.', 'shuold'));
  const waiting = [call(client, 'get_system_status'), call(client, 'get_trace')];
  let answered = 0;
  for (const pending of waiting) void pending.then(() => answered++);
  await sleep(TRACE_TTL_MS);

  for (const [tool, input] of [
    ['get_document', { id }],
    ['get_context', { id }],
    ['search', { query: 'lasts' }],
  ] as const)
    expect((await callText(client, tool, input)).text).toContain('Lasts a week.');
  expect(await call(client, 'get_impact', { id })).toMatchObject({ ref: id });
  expect(answered).toBe(0);

  release();
  expect((await Promise.all(waiting))[0]).toMatchObject({ errors: 1 });
  expect((await callText(client, 'search', { query: 'lasts' })).text).toContain('fortnight');
});

test('get_context reads the code again once that is due', async () => {
  const { root, client } = await start('HTTP');
  writeFiles(root, { 'app/renew.js': `// ${'@spec'} feature/renew#extension\n` });
  await sleep(TRACE_TTL_MS + 100);
  expect((await callText(client, 'get_context', { id })).text).toContain('app/renew.js:1');
});

test('Ctrl+C ends the server during a compile that never would', async () => {
  const { root, client, server } = await start('HTTP');
  await saveAndBlock(root, renew('Lasts for ever.'));
  call(client, 'get_system_status').catch(() => undefined);
  await call(client, 'get_document', { id });
  expect(await server!.stop()).toBe(0);
});

test.each([
  ['HTTP', '.throw'],
  ['HTTP', '.exit'],
  ['stdio', '.exit'],
])('over %s, no answer follows the death of the compiler by %s', async (how, file) => {
  const { root, client, server } = await start(how);
  writeFiles(root, { [file]: '', ...renew('Lasts a day.') });
  const isAnswered = () => call(client, 'get_document', { id }).then(Boolean, () => false);
  await expect.poll(isAnswered, { timeout: 30_000 }).toBe(false);
  if (!server) return;
  const reason = file === '.exit' ? 'it exited with status 0.' : 'A stray timer.';
  await expect
    .poll(server.stderr, { timeout: 30_000 })
    .toContain(`The compiler's thread stopped: ${reason}`);
  expect(await server.ended).toBe(1);
});

test("a config's output goes to stderr over stdio", () => {
  const options = { cwd: createProject(), input: '', encoding: 'utf8' } as const;
  expect(spawnSync(process.execPath, [BIN, 'serve', '--stdio'], options)).toMatchObject({
    status: 0,
    stdout: '',
    stderr: expect.stringMatching(/^The config logs\.\nThe config writes\.\nServing /),
  });
});

test('a config that is broken at the start is reported as check reports it', async () => {
  const root = tempProject({ 'starspec.config.js': "export default { mode: 'ful' };" });
  const checked = await starspec(['check'], root);
  expect(checked).toMatchObject({ status: 2, stderr: expect.stringContaining('"full"') });
  expect(await starspec(['serve', '--port', '0'], root)).toEqual(checked);
});
