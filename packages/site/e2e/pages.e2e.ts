import { seriousFindings } from '#testing/accessibility.js';
import axe from 'axe-core';
import { beforeAll, expect, test } from 'vitest';
import { uniqueBy } from '@starspec/compiler/base';
import { DESKTOP, openTab, PHONE, type Visit } from '#testing/browser.js';
import { crawl } from '#testing/crawl.js';
import { exampleSite } from '#testing/site.js';

const site = await exampleSite();

/** Each aggregate, and the first page of each folder. `STARSPEC_ALL_PAGES=1` takes every page. */
const samples = process.env.STARSPEC_ALL_PAGES
  ? site.pages
  : uniqueBy(site.pages, (path) => path.replace(/(?<=.\/).*/, ''));

// The pages share a tab, so that axe is compiled once. Each starts with nothing stored.
let tab: Visit;

beforeAll(async () => {
  tab = await openTab(site.url('/'), { colorScheme: 'light', reducedMotion: 'reduce' });
  await tab.page.addInitScript(`if (window === top) {
    localStorage.clear();
    sessionStorage.clear();
    ${axe.source}
  }`);
});

test('no link, anchor or image is broken', () => {
  const { followed, faults } = crawl(site);
  expect(faults.slice(0, 20)).toEqual([]);
  expect(followed).toBeGreaterThan(1000);
});

test('the samples hold the home page, a document, an aggregate and a guide', () => {
  const kinds = ['/', '/flows/book-shelf', '/traceability', '/starspec/adding-a-tag'];
  expect(samples).toEqual(expect.arrayContaining(kinds));
});

test.each(samples)('%s is quiet, accessible in both themes, and fits a phone', async (path) => {
  const { page, errors, foreign } = tab;
  await page.setViewportSize(DESKTOP);
  await page.goto(site.url(path));
  // The header and the sidebar are the same on every page.
  const whole = path === '/' || path === '/flows/book-shelf';
  // Whatever part axe is asked about, it first measures every element, and most are in the sidebar.
  if (!whole) await page.locator('.sidebar-content .top-level').evaluate((list) => list.remove());
  expect.soft(await seriousFindings(page, whole), `${path}, light`).toEqual([]);

  await page.setViewportSize(PHONE);
  await page.evaluate(() => (document.documentElement.dataset.theme = 'dark'));
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  expect.soft(width, `${path}, width`).toBe(PHONE.width);
  await page.evaluate(() =>
    Promise.allSettled(document.getAnimations().map((each) => each.cancel())),
  );
  const rules = ['color-contrast', 'link-in-text-block', 'scrollable-region-focusable'];
  // What now scrolls becomes focusable with the next frame.
  await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn))));
  expect.soft(await seriousFindings(page, whole, rules), `${path}, dark`).toEqual([]);
  expect.soft(errors.splice(0)).toEqual([]);
  expect.soft(foreign.splice(0)).toEqual([]);
});
