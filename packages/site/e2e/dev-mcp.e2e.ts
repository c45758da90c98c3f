import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFailed, onTestFinished, test } from 'vitest';
import { BLOCKING_CONFIG, saveAndBlock } from '#testing/blocking-plugin.js';
import { BIN, tempProject } from '#testing/cli.js';
import { call, callText, connect } from '#testing/mcp-clients.js';
import { doc } from '#testing/project.js';
import { OUTSIDE_VITEST } from '#testing/site.js';

test('dev answers MCP calls during a compile, and lets it finish after Ctrl+C', async () => {
  const member = (text: string) => doc('role', 'member', text);
  const root = tempProject({ ...member('Books shelves.'), 'starspec.config.js': BLOCKING_CONFIG });
  const child = spawn(process.execPath, [BIN, 'dev', '--port', '0', '--mcp-port', '0'], {
    cwd: root,
    env: { ...process.env, ...OUTSIDE_VITEST },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  onTestFailed(() => console.log(output));
  const started = /^1 document, 0 errors, 0 warnings\n[^]*^MCP +(\S+)\n/m;
  await expect.poll(() => output, { timeout: 180_000 }).toMatch(started);
  const client = await connect('2.x', { url: started.exec(output)![1]! });
  const getMember = async () =>
    (await callText(client, 'get_document', { id: 'role/member' })).text;

  let release = await saveAndBlock(root, member('Cancels shelves.'));
  expect(await getMember()).toContain('Books shelves.');
  release();
  await call(client, 'get_system_status');
  expect(await getMember()).toContain('Cancels shelves.');
  await client.close();

  release = await saveAndBlock(root, member('Pays bills.'));
  child.kill('SIGINT');
  release();
  expect(await once(child, 'exit')).toEqual([0, null]);
  expect(readFileSync(join(root, 'dist/bundles/role/member.toon'), 'utf8')).toContain(
    'Pays bills.',
  );
});
