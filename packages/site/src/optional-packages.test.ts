import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { findPackageRoot } from '@starspec/compiler/base';
import { readTree, run, tempProject } from '#testing/cli.js';
import { doc } from '#testing/project.js';
import { findAstro, getInstallCommand } from './find-astro.js';

const install = tempProject();

/** StarSpec as npm installs it: with its dependencies, and without its optional peers. */
beforeAll(() => {
  for (const path of ['package.json', 'bin', 'lib', 'instructions', 'docs']) {
    cpSync(join(findPackageRoot(), path), join(install, path), { recursive: true });
  }
  const { dependencies } = JSON.parse(readFileSync(join(install, 'package.json'), 'utf8'));
  for (const name of Object.keys(dependencies)) {
    const link = join(install, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(findPackageRoot(), 'node_modules', name), link, 'junction');
  }
});

const starspec = (args: string[], root: string) =>
  run(process.execPath, [join(install, 'bin', 'starspec.js'), ...args], root, { NODE_PATH: '' });

const flow = doc('flow', 'fire', '{% flow id="fire" %}\n{% step %}Loads.{% /step %}\n{% /flow %}');

test.each(['build', 'dev'])('without Astro, %s says what to install', async (command) => {
  const root = tempProject(flow);
  const { status, stderr } = await starspec([command], root);
  expect(status).toBe(2);
  expect(stderr).toMatch(/needs Astro and Starlight.*run: npm install -D astro/s);
  expect(Object.keys(readTree(root))).toEqual(Object.keys(flow));
});

test('without D2, the engine setting is an error and Graphviz stands in; a fence warns', async () => {
  const root = tempProject({
    ...flow,
    ...doc('role', 'member', '{% diagram id="day" %}\n```d2\na -> b\n```\n{% /diagram %}'),
    'starspec.config.js': "export default {\n  diagrams: { engine: 'd2' },\n};\n",
  });
  const { stdout } = await starspec(['compile', '--format', 'json'], root);
  const fault = { code: 'missing-d2', hint: expect.stringContaining('--save-dev @terrastruct/d2') };
  expect(JSON.parse(stdout).diagnostics).toMatchObject([
    { ...fault, severity: 'warning', file: 'content/roles/member.role.mdoc' },
    { ...fault, severity: 'error', file: 'starspec.config.js', line: 2, column: 15 },
  ]);
  expect(Object.values(readTree(join(root, 'public/diagrams'))).join()).toContain('Loads');
});

test.each([
  ['20.19.0', {}, 'npm install -D astro@5 @astrojs/starlight@0.37'],
  ['24.1.0', { 'pnpm-lock.yaml': '' }, 'pnpm add -D astro @astrojs/starlight'],
])('the install command suits Node %s and the package manager', (node, files, command) => {
  expect(getInstallCommand(tempProject(files), node)).toBe(command);
});

test("the project's own Astro wins, but only together with its Starlight", () => {
  const astro = { 'node_modules/astro/package.json': '{}' };
  const both = tempProject({ ...astro, 'node_modules/@astrojs/starlight/package.json': '{}' });
  expect(findAstro(both).astro).toBe(join(both, 'node_modules', 'astro'));
  expect(findAstro(tempProject(astro))).toEqual(findAstro(findPackageRoot()));
});
