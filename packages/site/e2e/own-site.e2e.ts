import { mkdirSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { findPackageRoot } from '@starspec/compiler/base';
import { visit } from '#testing/browser.js';
import { run, starspec, tempProject } from '#testing/cli.js';
import { crawl } from '#testing/crawl.js';
import { doc } from '#testing/project.js';
import { OUTSIDE_VITEST, serveSite } from '#testing/site.js';

const GUIDE = '---\ntitle: Our handbook\n---\n\nWritten by the team.\n';

const root = tempProject({
  ...doc('flow', 'fire', '{% flow id="fire" %}\n{% step %}Loads.{% /step %}\n{% /flow %}'),
  'starspec.config.js': 'export default { sidebar: { starspec: false } };',
  'package.json': JSON.stringify({
    type: 'module',
    dependencies: { astro: '*', '@astrojs/starlight': '*', starspec: '*' },
  }),
  'public/favicon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'src/content/docs/index.mdx': GUIDE,
  'src/content.config.ts': `import { docsLoader } from '@astrojs/starlight/loaders';
import { docsSchema } from '@astrojs/starlight/schema';
import { defineCollection } from 'astro:content';
export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
  'astro.config.mjs': `import starlight from '@astrojs/starlight';
import { passthroughImageService } from 'astro/config';
import starspec from 'starspec/starlight';
const sidebar = [{ label: 'Handbook', link: '/' }];
export default {
  outDir: 'site',
  image: { service: passthroughImageService() },
  integrations: [starlight({ title: 'Team', sidebar, plugins: [starspec()] })],
};`,
});

function link(name: string, target: string): void {
  mkdirSync(dirname(join(root, 'node_modules', name)), { recursive: true });
  symlinkSync(realpathSync(target), join(root, 'node_modules', name), 'junction');
}

test("the plugin adds the spec to a team's own Starlight site, and leaves their pages alone", async () => {
  link('starspec', findPackageRoot());
  for (const name of ['astro', '@astrojs/starlight'])
    link(name, join(findPackageRoot(), 'node_modules', name));
  expect(await starspec(['compile'], root)).toMatchObject({ status: 0 });
  // The guides are most of this site's pages, and other tests build them.
  rmSync(join(root, 'src/content/docs/starspec'), { recursive: true });
  const astro = join(root, 'node_modules', 'astro', 'astro.js');
  const built = await run(process.execPath, [astro, 'build'], root, {
    ...OUTSIDE_VITEST,
    ASTRO_TELEMETRY_DISABLED: '1',
  });
  expect(built.status, built.stdout + built.stderr).toBe(0);
  expect(readFileSync(join(root, 'src/content/docs/index.mdx'), 'utf8')).toBe(GUIDE);

  const site = await serveSite(root, '', 'site');
  expect(crawl(site).faults).toEqual([]);
  const { page, errors, foreign } = await visit(site.url('/'));
  expect(await page.locator('h1').innerText()).toBe('Our handbook');
  const sidebar = page.locator('.sidebar-content');
  expect(await sidebar.locator('a').first().innerText()).toBe('Handbook');
  await sidebar.getByText('Flows', { exact: true }).click();
  await sidebar.locator('a[href="/flows/fire"]').click();
  const diagram = page.locator('ss-diagram[data-ready]');
  expect(await diagram.evaluate((element) => getComputedStyle(element).display)).toBe('grid');
  expect([...errors, ...foreign]).toEqual([]);
});
