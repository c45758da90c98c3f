import { readFile } from 'node:fs/promises';
import type { Page } from 'playwright-core';
import { beforeAll, expect, test } from 'vitest';
import { CATALOGUE } from '@starspec/compiler/processors';
import { visit } from '#testing/browser.js';
import { exampleSite, type Site } from '#testing/site.js';

/** In the pixels of a PNG: its margin and the frame's bar, which are no sign of content. */
const FRAME = { chrome: { side: 80, top: 140 }, clean: { side: 0, top: 0 } };

let site: Site;

beforeAll(async () => {
  site = await exampleSite();
});

/** Presses an export button, and measures the file that it saves. */
async function exported(page: Page, viewer: string, mode: keyof typeof FRAME) {
  const saved = page.waitForEvent('download');
  await page.locator(`#wf-${viewer}-export-${mode}`).dispatchEvent('click');
  const download = await saved;
  const base64 = (await readFile(await download.path())).toString('base64');
  const measures = await page.evaluate(
    async ({ png, side, top }) => {
      const image = await createImageBitmap(await (await fetch(png)).blob());
      const { width, height } = image;
      const canvas = new OffscreenCanvas(width, height).getContext('2d')!;
      canvas.drawImage(image, 0, 0);
      const { data } = canvas.getImageData(side, top, width - 2 * side, height - top - side);
      // The paper is light, and the ink of any text or line is dark.
      let ink = 0;
      for (let at = 0; at < data.length; at += 4) if (data[at]! < 150 && data[at + 3]! > 200) ink++;
      return { width, height, ink };
    },
    { png: `data:image/png;base64,${base64}`, ...FRAME[mode] },
  );
  return { file: download.suggestedFilename(), ...measures };
}

/**
 * Each export fetches and embeds every subset of its font, and the variants use only basic Latin.
 * The test of the player keeps all the subsets.
 */
function dropOtherAlphabets(page: Page): Promise<void> {
  return page.evaluate(() => {
    for (const sheet of document.styleSheets) {
      for (const [index, rule] of [...[...sheet.cssRules].entries()].reverse()) {
        if (rule instanceof CSSFontFaceRule && /-(cyrillic|latin-ext)-/.test(rule.cssText))
          sheet.deleteRule(index);
      }
    }
  });
}

const variants = Object.entries(CATALOGUE).map(([category, components]) => ({
  category,
  count: components.flatMap(({ examples = {} }) => Object.keys(examples)).length,
}));

test.each([...variants, { category: 'widgets', count: 2 }])(
  'every variant in $category exports with content, framed and clean',
  async ({ category, count }) => {
    const { page, errors, foreign } = await visit(site.url(`/showroom/${category}`));
    await page.locator('header [title="Wireframe viewport"]').selectOption('sm');
    await dropOtherAlphabets(page);
    const names = await page
      .locator('ss-wireframe')
      .evaluateAll((viewers) => viewers.map((viewer) => viewer.dataset.name!));
    expect(names).toHaveLength(count);
    for (const name of names) {
      const tab = page.locator(`#wf-${name}-tab`);
      if (await tab.count()) await tab.dispatchEvent('click');
      const clean = await exported(page, name, 'clean');
      const chrome = await exported(page, name, 'chrome');
      expect([clean.file, chrome.file]).toEqual([`${name}-clean.png`, `${name}-chrome.png`]);
      expect([clean.width, chrome.width], name).toEqual([1280, 1392]);
      expect(chrome.height, name).toBeGreaterThan(clean.height);
      expect(Math.min(clean.ink, chrome.ink), name).toBeGreaterThan(200);
    }
    expect([errors, foreign]).toEqual([[], []]);
  },
);

test('a player exports the screen that it shows, at full size however it is scaled', async () => {
  const { page } = await visit(site.url('/tours/first-firing#pay'));
  await page.locator('header [title="Wireframe viewport"]').selectOption('xl');
  const png = await exported(page, 'first-firing', 'clean');
  expect(png).toMatchObject({ file: 'pay-clean.png', width: 2560 });
  expect(await page.locator('.wf-studio').count()).toBe(0);
});
