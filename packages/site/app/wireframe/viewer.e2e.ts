import type { Page } from 'playwright-core';
import { beforeAll, expect, test } from 'vitest';
import { visit } from '#testing/browser.js';
import { exampleSite, type Site } from '#testing/site.js';

let site: Site;

beforeAll(async () => {
  site = await exampleSite();
});

const selector = (page: Page, name: string) => page.locator(`header [title="Wireframe ${name}"]`);

test("every theme has its own look in light and dark, and so has the project's own", async () => {
  const { page, errors, foreign } = await visit(site.url('/surfaces/loading-list'));
  expect(await page.getAttribute('html', 'data-wf-theme')).toBe('sketch');
  const themes = await selector(page, 'theme').locator('option').allInnerTexts();
  expect(themes).toEqual(['Sketch', 'Material', 'iOS', 'Tamagui', 'Kilnbook']);

  const looks = new Set<string>();
  for (const label of themes) {
    await selector(page, 'theme').selectOption({ label });
    for (const scheme of ['light', 'dark']) {
      const look = await page.locator('.wf-screen').evaluate((screen, theme) => {
        document.documentElement.dataset.theme = theme;
        return getComputedStyle(screen).backgroundColor;
      }, scheme);
      looks.add(look);
    }
  }
  expect(looks.size).toBe(themes.length * 2);

  await selector(page, 'theme').selectOption('material');
  await page.reload();
  expect(await selector(page, 'theme').inputValue()).toBe('material');
  await page.evaluate(() => localStorage.setItem('starspec-wf-theme', 'removed'));
  await page.reload();
  expect(await page.getAttribute('html', 'data-wf-theme')).toBe('sketch');
  expect([errors, foreign]).toEqual([[], []]);
});

test('every viewport lays the screen out at its width, and fits it on the page', async () => {
  const { page } = await visit(site.url('/surfaces/monthly-bill'));
  const labels = await selector(page, 'viewport').locator('option').allInnerTexts();
  expect(labels.join()).toBe('Auto,XXS 320,XS 375,SM 640,MD 768,LG 1024,XL 1280,XXL 1536');
  for (const label of labels.slice(1)) {
    await selector(page, 'viewport').selectOption({ label });
    const wanted = Number(label.split(' ')[1]);
    const { width, spills, beside } = await page.locator('.wf-screen').evaluate((screen) => {
      const box = (of: Element | null) => of!.getBoundingClientRect();
      return {
        width: screen.clientWidth,
        spills: box(screen).right > box(screen.closest('.wf-stage')).right,
        beside: box(screen.querySelector('.wf-sidebar')).width < box(screen).width / 2,
      };
    });
    expect({ width, spills, beside }).toEqual({
      width: wanted,
      spills: false,
      beside: wanted > 375,
    });
  }
  await page.reload();
  expect(await selector(page, 'viewport').inputValue()).toBe('xxl');
});

test('a group shows one surface at a time, and each has its source', async () => {
  const { page } = await visit(site.url('/surfaces/cancelling#cancel-late'));
  const shown = page.locator('ss-wireframe:visible');
  expect(await shown.getAttribute('id')).toBe('cancel-late');
  await page.getByRole('tab', { name: 'Late' }).press('ArrowRight');
  expect(await shown.getAttribute('id')).toBe('cancel-free');
  await shown.getByText('Source').click();
  expect(await shown.locator('pre').innerText()).toContain('modal Give the space back?');
});
