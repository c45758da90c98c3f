import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { visit } from '#testing/browser.js';
import { exampleSite } from '#testing/site.js';

const site = await exampleSite();

test('search finds a page by the words in it', async () => {
  const { page, errors } = await visit(site.url('/'));
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByPlaceholder('Search').fill('trolley labelled booking number');
  await page.locator('.pagefind-ui__result-link', { hasText: 'Booking a shelf' }).first().click();
  await page.waitForURL(/\/flows\/book-shelf/);
  expect(errors).toEqual([]);
});

test('a tag narrows the sidebar, from page to page, until it is cleared', async () => {
  const { page } = await visit(site.url('/'));
  const shown = (slug: string) => page.locator(`.top-level a[href$="${slug}"]`).isVisible();
  const header = page.locator('header.header');
  await header.getByRole('button', { name: 'Tags' }).click();
  await header.getByRole('checkbox', { name: 'Money' }).check();
  await header.locator('.ss-tag-panel a[href="/domains/billing"]').click();
  await header.getByRole('button', { name: 'Tags (1)' }).click();
  expect([await shown('/domains/billing'), await shown('/domains/firing')]).toEqual([true, false]);
  await header.getByRole('button', { name: 'Clear' }).click();
  await expect.poll(() => shown('/domains/firing')).toBe(true);
});

test('the requirements filter by priority, and the URL keeps the choice', async () => {
  const { page } = await visit(site.url('/traceability'));
  const priorities = async () => [
    ...new Set(await page.locator('.ss-traced:visible .ss-priority').allTextContents()),
  ];
  expect(await priorities()).toContain('must');
  await page.getByLabel('Priority').selectOption('should');
  await page.reload();
  await expect.poll(priorities).toEqual(['should']);
});

test('a diagram zooms, fills the screen, shows its source, and its nodes are links', async () => {
  const { page } = await visit(site.url('/flows/book-shelf'));
  const diagram = page.locator('ss-diagram[data-ready]');
  const width = async () => (await diagram.locator('.ss-diagram-stage').boundingBox())!.width;
  const before = await width();
  await diagram.getByRole('button', { name: 'Zoom in' }).click();
  expect(await width()).toBeCloseTo(before * 1.25, 0);
  await diagram.getByText('Source', { exact: true }).click();
  expect(await diagram.locator('pre').innerText()).toMatch(/^digraph/);
  await diagram.getByRole('button', { name: 'Full screen' }).click();
  await expect.poll(async () => (await diagram.boundingBox())?.x).toBe(0);
  await diagram.locator('a[href$="#shelf-booked"]').click();
  await page.waitForURL(/\/domains\/firing\/?#shelf-booked/);
  expect(await page.locator(':target').innerText()).toContain('shelf-booked');
});

test('the MCP indicator gives no counts when the server keeps them behind its token', async () => {
  const { page } = await visit(site.url('/'));
  await page.route('**/mcp/health', (route) => route.fulfill({ json: { status: 'ok' } }));
  await page.evaluate(() => {
    const indicator = `<ss-mcp-indicator data-origin="${location.origin}"><a></a></ss-mcp-indicator>`;
    document.body.insertAdjacentHTML('beforeend', indicator);
  });
  const title = await page.locator('ss-mcp-indicator[data-state=online] a').getAttribute('title');
  expect(title).toMatch(/^MCP is running at \S+\/mcp\.$/);
});

test('without JavaScript, a flow still has its drawing and its steps', async () => {
  const { page } = await visit(site.url('/flows/book-shelf'), { javaScriptEnabled: false });
  const picture = page.getByRole('img', { name: /^Steps and paths/ });
  await picture.scrollIntoViewIfNeeded();
  await expect.poll(async () => (await picture.boundingBox())?.height).toBeGreaterThan(300);
  expect(await page.locator('.ss-steps').first().innerText()).toContain('open firings');
});

test('llms.txt lists the Markdown of each page, and llms-full.txt holds it', () => {
  const read = (path: string) => readFileSync(join(site.dir, path), 'utf8');
  const listed = [...read('llms.txt').matchAll(/^[-*] \[.*?\]\((\S+?\.md)\)/gm)].map(
    ([, url]) => url,
  );
  expect(listed.sort()).toEqual(site.pages.map((p) => `${p === '/' ? '/index' : p}.md`).sort());
  const flow = read('flows/book-shelf.md');
  expect(flow).toMatch(/^# Booking a shelf\n.*\| 1 +\| \[Member\]\(\/roles\/member\.md\)/s);
  expect(flow).not.toMatch(/<\w/);
  expect(read('llms-full.txt')).toContain(flow);
});
