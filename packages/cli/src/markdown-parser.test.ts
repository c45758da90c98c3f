import { expect, test } from 'vitest';
import { starspec, tempProject } from '#testing/cli.js';

/** This makes satteri fail to load, as it does where its binary is not installed. */
const WITHOUT_BINARY = { NAPI_RS_FORCE_WASI: 'error' };

test('a Markdown file fails the check when its parser cannot be loaded', async () => {
  const root = tempProject({ 'content/stories/renew.md': '# Renew\n\nText.\n' });
  const { status, stdout } = await starspec(['check'], root, WITHOUT_BINARY);
  expect(stdout).toMatch(/renew\.md:1:1 error .*"satteri" cannot be loaded.*Install again/);
  expect(status).toBe(1);
  expect((await starspec(['check'], root)).status).toBe(0);
});

test('a project without Markdown does not load the parser', async () => {
  const text = '---\ntype: role\nid: clerk\ntitle: Clerk\n---\nWorks the **counter**.\n';
  const root = tempProject({ 'content/roles/clerk.role.mdoc': text });
  expect((await starspec(['compile'], root, WITHOUT_BINARY)).status).toBe(0);
});
