import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { starspec, tempProject } from '../cli.js';
import { type Usage, usageIn } from './help.js';
import { lost } from './lost.js';
import { frozen } from './release.js';

test.concurrent.for(Object.entries(frozen<Record<string, Usage>>('commands')))(
  '%s keeps its arguments, flags, choices and defaults',
  async ([command, was], { expect }) => {
    const { status, stdout } = await starspec([...command.split(' ').slice(1), '--help'], '.');
    // An unknown command would get the help of the default one.
    expect(stdout).toContain(`Usage: ${command} `);
    expect(status).toBe(0);
    const now = usageIn(stdout);
    expect(lost(was.flags, now.flags, { anyOrder: true })).toEqual([]);
    expect(now.arguments.slice(0, was.arguments.length)).toEqual(was.arguments);
    expect(now.arguments.slice(was.arguments.length).join()).not.toContain('<');
  },
);

const role = (body: string) => ({
  'content/roles/user.role.mdoc': `---\ntype: role\nid: user\ntitle: User\n---\n\n{% role id="user" %}\n${body}\n{% /role %}\n`,
});
const clean = role('Uses it.');
const config = (text: string) => ({ ...clean, 'starspec.config.json': text });

test.concurrent.for([
  [0, 'a warning', ['check'], config('{ "nonsense": 1 }')],
  [1, 'a warning under --strict', ['check', '--strict'], config('{ "nonsense": 1 }')],
  [1, 'an error', ['check'], role('{% link ref="role/nobody" /%}')],
  [1, 'a miss', ['get', 'role/nobody'], clean],
  [2, 'an unknown flag', ['check', '--nonsense'], clean],
  [2, 'an unknown choice', ['check', '--format', 'nonsense'], clean],
  [2, 'a bad config', ['check'], config('{ "mode": "nonsense" }')],
  [2, 'no documents', ['check'], {}],
] as const)('exits with %i for %s', async ([status, , args, files], { expect }) => {
  expect(await starspec([...args], tempProject(files))).toMatchObject({ status });
});

test('with no command it compiles, and exits with 0', async () => {
  const root = tempProject(clean);
  expect(await starspec([], root)).toMatchObject({ status: 0 });
  expect(existsSync(join(root, 'dist/bundles/role/user.toon'))).toBe(true);
});
