import axe from 'axe-core';
import { expect, test } from 'vitest';
import { seriousFindings } from '#testing/accessibility.js';
import { PHONE, visit } from '#testing/browser.js';
import { ALL_CONVENTIONS } from '#testing/conventions.js';
import { crawl } from '#testing/crawl.js';
import { hideGuides } from '#testing/hidden-guides.js';
import { buildSite } from '#testing/site.js';

const site = await buildSite({ ...ALL_CONVENTIONS, ...hideGuides() });

test('no link or anchor is broken', () => {
  expect(site.pages).toEqual(
    expect.arrayContaining(['/changes/later-cutoff', '/decisions/0001-use-paper', '/plans/pickup']),
  );
  expect(crawl(site).faults).toEqual([]);
});

test('a feature shows its progress, and a task leads to the criterion that it cites', async () => {
  const { page, errors } = await visit(site.url('/features/pickup'), { viewport: PHONE });
  expect(await page.getByRole('progressbar', { name: 'Tasks done' }).getAttribute('value')).toBe(
    '2',
  );
  expect(await page.locator('[id="1"]').innerText()).toContain('ticked off, no test');
  await page.locator('[id="task-1.2"]').getByRole('link', { name: '1.2' }).click();
  expect(await page.locator(':target').innerText()).toContain('A code opens the locker once');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
  await page.evaluate(axe.source);
  expect(await seriousFindings(page, false)).toEqual([]);
  expect(errors).toEqual([]);
});
