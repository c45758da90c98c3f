// One build of the example under a base, with text that must not run and text that must not show.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import glob from 'fast-glob';
import { expect, test } from 'vitest';
import { visit } from '#testing/browser.js';
import { tempProject } from '#testing/cli.js';
import { crawl } from '#testing/crawl.js';
import { copyExample, runBuild, serveSite } from '#testing/site.js';

const MARKUP = String.raw`<script>window.ran=1</script><img src=x onerror=ran=1> "a" \b {c} --d`;
const quoted = JSON.stringify(MARKUP);

const file = (type: string, id: string, title: string, body: string, more = '') => ({
  [`content/${type}s/${id}.${type}.mdoc`]: `---\ntype: ${type}\nid: ${id}\ntitle: ${JSON.stringify(title)}\n${more}---\n\n${body}\n`,
});

const root = tempProject({
  'content/starspec.config.json': JSON.stringify({ base: '/specs' }),
  ...file(
    'flow',
    'odd',
    `Title ${MARKUP}`,
    `{% flow id="odd" %}
{% tldr %}Lead ${MARKUP}{% /tldr %}

import ran from 'nowhere'

[Markdown link](javascript:ran=1) {% link url="javascript:ran=1" %}Tag link{% /link %}

{% phase id="one" label=${quoted} %}
{% step actor="member" %}Step ${MARKUP}{% /step %}
{% step scope="agent" %}Zzsecret step.{% /step %}
{% /phase %}
{% diagram id="odd-picture" title=${quoted} %}
\`\`\`dot
digraph { a [label="<script>window.ran=1</script>" href="javascript:ran=1"] }
\`\`\`
{% /diagram %}
{% /flow %}`,
    `tags: [${JSON.stringify('<b>"tag')}]\n`,
  ),
  ...file(
    'domain',
    'mixed',
    'Mixed',
    `{% domain id="mixed" %}
Zzshown prose. {% link ref="feature/backstage" %}A hidden feature{% /link %}
{% marker scope="internal" %}Zzsecret marker{% /marker %}
{% glossary %}
{% term id="zzsecret-term" scope="agent" %}Zzsecret term.{% /term %}
{% /glossary %}
{% api %}
{% action name="keep-zzsecret" scope="internal" /%}
{% /api %}
{% policy id="zzsecret-policy" source="shelf-booked" reaction="keep-zzsecret" scope="internal" /%}
{% requirement id="zzsecret-need" tags="zzsecret-tag" scope="agent" %}
{% link ref="role/zzsecret-missing" /%}
{% /requirement %}
{% diagram id="zzsecret-picture" scope="agent" %}
\`\`\`dot
digraph { Zzsecret }
\`\`\`
{% /diagram %}
{% /domain %}`,
  ),
  ...file(
    'feature',
    'backstage',
    'Zzsecret title',
    `{% feature id="backstage" domains="mixed" roles="member" scope="agent" %}
{% tldr %}Zzsecret lead.{% /tldr %}
{% /feature %}`,
    'tags: [zzsecret-topic]\n',
  ),
});
copyExample(root);
// The broken link in the hidden requirement is an error, which the status page must not show.
await runBuild(root, [], 1);
const site = await serveSite(root, '/specs');

function filesHolding(folder: string, word: RegExp): string[] {
  return glob.sync('**', { cwd: folder, dot: true }).filter((path) => {
    const bytes = readFileSync(join(folder, path));
    const isZipped = bytes[0] === 0x1f && bytes[1] === 0x8b;
    return word.test(path + (isZipped ? gunzipSync(bytes) : bytes).toString('latin1'));
  });
}

test('under a base, no link, anchor or image is broken', () => {
  const { followed, faults } = crawl(site);
  expect(faults.slice(0, 20)).toEqual([]);
  expect(followed).toBeGreaterThan(1000);
});

test('no file of the site holds agent-only or internal text', () => {
  expect(filesHolding(site.dir, /zzsecret|backstage/i)).toEqual([]);
  expect(filesHolding(join(root, 'dist/bundles'), /zzsecret/i)).toContain('domain/mixed.toon');
  expect(filesHolding(site.dir, /zzshown/i)).toEqual(
    expect.arrayContaining([
      'domains/mixed/index.html',
      'domains/mixed.md',
      'llms-full.txt',
      expect.stringMatching(/^pagefind\/fragment\//),
      expect.stringMatching(/^pagefind\/index\//),
    ]),
  );
});

test('markup in a title, a label, prose or a diagram shows as text', async () => {
  const { page, errors, foreign } = await visit(site.url('/flows/odd'));
  expect(await page.locator('h1').innerText()).toBe(`Title ${MARKUP}`);
  expect(await page.title()).toContain(MARKUP);
  expect(await page.locator('.sidebar-content [aria-current=page]').innerText()).toContain(MARKUP);
  expect(await page.locator('.ss-phase h3').innerText()).toBe(MARKUP);
  const text = await page.locator('main').innerText();
  for (const shown of [
    `Lead ${MARKUP}`,
    `Step ${MARKUP}`,
    "import ran from 'nowhere'",
    'Tag link',
  ]) {
    expect(text).toContain(shown);
  }
  const authored = page.locator('ss-diagram#odd-picture[data-ready]');
  expect(await authored.locator('.ss-diagram-title').innerText()).toBe(MARKUP);
  expect(await authored.locator('svg text').textContent()).toBe('<script>window.ran=1</script>');

  for (const path of ['/', '/tags', '/diagrams', '/roles/member', '/flows/odd']) {
    await page.goto(site.url(path));
    expect(await page.locator('main').innerText(), path).toContain(`Title ${MARKUP}`);
    expect(await page.locator('img[src=x], a[href^=javascript]').count(), path).toBe(0);
  }
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByPlaceholder('Search').fill('onerror');
  await page
    .locator('.pagefind-ui__result-link', { hasText: `Title ${MARKUP}` })
    .first()
    .waitFor();
  expect(await page.locator('img[src=x]').count()).toBe(0);
  expect(await page.evaluate(() => 'ran' in window)).toBe(false);
  expect([...errors, ...foreign]).toEqual([]);
});
