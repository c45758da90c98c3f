import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, onTestFailed, onTestFinished, test } from 'vitest';
import { visit } from '#testing/browser.js';
import { BIN, tempProject, writeFiles } from '#testing/cli.js';
import { doc } from '#testing/project.js';
import { OUTSIDE_VITEST } from '#testing/site.js';

const SLOW = { timeout: 180_000, interval: 200 };

const config = (more = '') => ({
  'starspec.config.js': `export default { sidebar: { starspec: false }, ${more} };`,
});

test('dev serves the site and MCP, and follows edits, new files, deletions and the config', async () => {
  const root = tempProject({
    ...doc('role', 'member', 'Books shelves.'),
    ...doc('article', 'news', 'It opened.', 'tags: [studio]'),
    ...config(),
  });
  const args = [BIN, 'dev', '--root', basename(root), '--port', '0', '--mcp-port', '0'];
  const child = spawn(process.execPath, args, {
    cwd: dirname(root),
    env: { ...process.env, ...OUTSIDE_VITEST },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  onTestFailed(() => console.log(output));
  await expect.poll(() => output, SLOW).toMatch(/^MCP +\S+\n/m);
  const [url = '', mcp = ''] = ['Site', 'MCP'].map(
    (name) => new RegExp(`^${name} +(\\S+)`, 'm').exec(output)?.[1],
  );

  // The first request has Vite compile the app, which can outlast the browser's patience.
  expect((await fetch(`${url}roles/member`)).status).toBe(200);
  const { page, errors, foreign } = await visit(`${url}roles/member`, {
    allow: [new URL(mcp).origin],
  });
  page.setDefaultTimeout(SLOW.timeout);
  await page.locator('header ss-mcp-indicator[data-state=online]').waitFor();
  expect([...errors, ...foreign]).toEqual([]);

  writeFiles(root, doc('role', 'member', 'Cancels shelves. {% link ref="role/ownr" /%}'));
  await page.getByText('Cancels shelves.').waitFor();
  await page.locator('header ss-mcp-indicator[data-state=errors]').waitFor();
  const answer = await fetch(new URL('/api/call', mcp), {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ tool: 'get_document', arguments: { id: 'role/member' } }),
  });
  expect(await answer.text()).toContain('Cancels shelves.');

  const owner = doc('role', 'owner', 'Sets prices.');
  const ownerLink = page.locator('.sidebar-content a[href="/roles/owner"]');
  writeFiles(root, owner);
  await ownerLink.waitFor({ state: 'attached' });
  const textAt = async (path: string) => (await fetch(url + path)).text();
  await expect.poll(() => textAt('roles/owner'), SLOW).toContain('Sets prices.');
  expect(await textAt('roles/owner.md')).toContain('Sets prices.');
  rmSync(join(root, Object.keys(owner)[0]!));
  await ownerLink.waitFor({ state: 'detached' });

  writeFiles(root, config("mode: 'journal', title: 'Notes'"));
  await expect.poll(() => output.match(/^Site /gm)?.length, SLOW).toBe(2);
  const journal = await visit('about:blank', { allow: [new URL(url).origin] });
  await journal.page.goto(url, { timeout: SLOW.timeout });
  expect(await journal.page.locator('h1').innerText()).toBe('Notes');
  const controls = journal.page.locator('header .ss-controls > *');
  expect(await controls.evaluateAll((all) => all.map(({ localName }) => localName))).toEqual([
    'ss-tag-filter',
  ]);

  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([0, null]);
});
