import type { Page } from 'playwright-core';
import { beforeAll, describe, expect, test } from 'vitest';
import { PHONE, visit, type VisitOptions } from '#testing/browser.js';
import { exampleSite, type Site } from '#testing/site.js';

const ARTICLE = '/articles/empty-shelves/';
const INTERVAL = 7000;

let site: Site;
beforeAll(async () => void (site = await exampleSite()));

const targetOf = (page: Page) => page.locator(':target');

describe('notes', () => {
  test('a footnote previews, leads to its note, and back', async () => {
    const { page, errors } = await visit(site.url(ARTICLE));
    const mark = page.getByLabel('Note 1', { exact: true });
    await mark.hover();
    const preview = await page.getByRole('tooltip').innerText();
    expect(preview.trim()).toMatch(/^The shelves are cut.*bowl\.$/s);
    await page.keyboard.press('Escape');
    expect(await page.getByRole('tooltip').count()).toBe(0);

    await mark.press('Enter');
    expect(await targetOf(page).innerText()).toContain('one large bowl');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await page.waitForURL(/#fnref-1$/);
    expect(await targetOf(page).innerText()).toBe('1');
    expect(errors).toEqual([]);
  });

  test('a citation previews within a phone, leads to its entry, and back', async () => {
    const { page } = await visit(site.url(ARTICLE), { viewport: PHONE });
    const cite = page.locator('.ss-cite a').first();
    await cite.hover();
    const box = (await page.getByRole('tooltip').boundingBox())!;
    expect(box.x).toBeGreaterThanOrEqual(0);
    expect(box.x + box.width).toBeLessThanOrEqual(PHONE.width);

    await cite.click();
    expect(await targetOf(page).innerText()).toContain('The evening potter');
    await targetOf(page).locator('.ss-backlink').click();
    expect(await targetOf(page).innerText()).toBe(`(${await cite.innerText()})`);
  });
});

describe('carousel', () => {
  /** The page with a clock that moves only when it is told to. */
  async function open(options?: VisitOptions, change = (html: string) => html) {
    const { page } = await visit(site.url('/favicon.svg'), options);
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(60_000);
    await page.route(site.url(ARTICLE), async (route) =>
      route.fulfill({ contentType: 'text/html', body: change(await (await route.fetch()).text()) }),
    );
    await page.goto(site.url(ARTICLE));
    const carousel = page.locator('ss-carousel');
    return {
      page,
      carousel,
      button: (name: string) => carousel.getByRole('button', { name }),
      shown: async () => (await carousel.locator('.ss-slide-label:visible').allInnerTexts()).join(),
    };
  }

  test('follows the keyboard, wraps round, and says where it is', async () => {
    const { page, carousel, button, shown } = await open();
    await button('Next slide').press('Enter');
    expect(await shown()).toMatch(/^Wednesday[^,]*$/);
    for (const [key, day] of [
      ['End', 'Thursday'],
      ['ArrowRight', 'Monday'],
      ['ArrowLeft', 'Thursday'],
      ['Home', 'Monday'],
    ] as const) {
      await page.keyboard.press(key);
      expect(await shown()).toMatch(new RegExp(`^${day}`));
    }
    await button('Slide 3 of 3').click();
    expect(await carousel.getByRole('status').textContent()).toMatch(/^Slide 3 of 3: Thursday/);
  });

  test('plays, waits under the pointer, and stops for the focus', async () => {
    const { page, carousel, button, shown } = await open();
    await page.clock.runFor(INTERVAL);
    expect(await shown()).toMatch(/^Wednesday/);
    await carousel.locator('.ss-slides').hover();
    await page.clock.runFor(INTERVAL);
    expect(await shown()).toMatch(/^Wednesday/);
    await page.mouse.move(0, 0);
    await page.clock.runFor(INTERVAL);
    expect(await shown()).toMatch(/^Thursday/);
    await button('Next slide').focus();
    await page.clock.runFor(INTERVAL);
    expect(await shown()).toMatch(/^Thursday/);
  });

  test('under reduced motion, stands still until it is played, and does not fade', async () => {
    const { page, carousel, button, shown } = await open({ reducedMotion: 'reduce' });
    await page.clock.runFor(INTERVAL);
    expect(await shown()).toMatch(/^Monday/);
    const slide = carousel.locator('.ss-slide').first();
    expect(await slide.evaluate((each) => getComputedStyle(each).transitionDuration)).toBe('0s');
    await button('Play').click();
    await page.clock.runFor(INTERVAL);
    await button('Pause').click();
    await page.clock.runFor(INTERVAL);
    expect(await shown()).toMatch(/^Wednesday/);
  });

  test('without loop, ends at the last slide', async () => {
    const once = (html: string) => html.replace('data-loop="true"', 'data-loop="false"');
    const { page, button, shown } = await open({}, once);
    await page.clock.runFor(INTERVAL * 3);
    await button('Next slide').press('ArrowRight');
    expect(await shown()).toMatch(/^Thursday/);
    expect(await button('Next slide').getAttribute('aria-disabled')).toBe('true');
  });

  test('without JavaScript, keeps every slide', async () => {
    const { page } = await visit(site.url(ARTICLE), { javaScriptEnabled: false });
    expect(await page.locator('.ss-slide img:visible').count()).toBe(3);
    expect(await page.locator('ss-carousel button').count()).toBe(0);
  });
});

test('an HTML asset runs its script, in an origin of its own', async () => {
  const { page } = await visit(site.url('/articles/pricing-a-cancellation/'));
  await page.locator('.ss-asset iframe').scrollIntoViewIfNeeded();
  const frame = page.frameLocator('.ss-asset iframe');
  await frame.getByRole('slider').fill('60');
  expect(await frame.locator('output').innerText()).toBe('€0.00');
  expect(await frame.locator('body').evaluate(() => origin)).toBe('null');
});
