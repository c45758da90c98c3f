import type { Page } from 'playwright-core';
import { beforeAll, describe, expect, test } from 'vitest';
import { visit } from '#testing/browser.js';
import { exampleSite, type Site } from '#testing/site.js';

const PROTOTYPE = '/surfaces/booking';
const TOUR = '/tours/first-firing';

let site: Site;

beforeAll(async () => {
  site = await exampleSite();
});

const showing = (page: Page) =>
  page
    .locator('.wf-player__screen:visible')
    .evaluateAll((screens) => screens.map((screen) => screen.dataset.name));

const element = (page: Page, id: string) =>
  page.locator(`.wf-player__screen:visible .wf-screen:not([inert]) [data-wf-id="${id}"]`);

/** Returns a function that gives the names of the animations begun since it was last called. */
async function watchAnimations(page: Page) {
  const names = await page.evaluateHandle(() => {
    const begun: string[] = [];
    const { animate } = Element.prototype;
    Element.prototype.animate = function (...options) {
      const animation = animate.apply(this, options);
      if (animation.id) begun.push(animation.id);
      return animation;
    };
    return begun;
  });
  return () => names.evaluate((begun) => begun.splice(0));
}

describe('the prototype', () => {
  test('follows clicks with each transition, goes back and restarts', async () => {
    const { page, errors } = await visit(site.url(PROTOTYPE));
    const played = await watchAnimations(page);
    const back = page.locator('#wf-book-and-cancel-back');
    const expectAt = async (screen: string, ...animations: string[]) =>
      expect([await showing(page), await played()]).toEqual([[screen], animations]);

    expect(await back.isDisabled()).toBe(true);
    await element(page, 'free-space').click();
    await expectAt('firing-list', 'hint', 'hint');
    await element(page, 'book').click();
    await expectAt('booking-form', 'slide');
    await element(page, 'back').click();
    await expectAt('firing-list', 'slide-back');
    await element(page, 'bookings').click();
    await expectAt('booking-ticket');
    await element(page, 'cancel').click();
    await expectAt('cancel-free', 'fade');
    await back.click();
    await expectAt('booking-ticket', 'fade');
    await back.click();
    await expectAt('firing-list');
    await back.click();
    await expectAt('booking-form', 'slide');
    await page.click('#wf-book-and-cancel-restart');
    await expectAt('firing-list');
    expect(await back.isDisabled()).toBe(true);
    await expect.poll(() => page.locator('.wf-screen[inert]').count()).toBe(0);
    expect(errors).toEqual([]);
  });

  test('works by keyboard, keeps the focus, and holds still when motion is unwanted', async () => {
    const { page } = await visit(site.url(PROTOTYPE), { reducedMotion: 'reduce' });
    const played = await watchAnimations(page);
    await element(page, 'book').press('Enter');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Tab');
    expect(await page.locator(':focus').getAttribute('data-wf-id')).toBe('back');
    await page.locator('.wf-player__exits:visible a', { hasText: 'Confirmed booking' }).click();
    expect([await showing(page), await played()]).toEqual([['booking-ticket'], []]);
  });
});

describe('the tour', () => {
  test('goes from stop to stop by buttons and keys, with its spotlights', async () => {
    const { page, errors } = await visit(site.url(TOUR));
    const lit = () =>
      page.locator('.wf-spotlit:visible').evaluateAll((all) => all.map((one) => one.dataset.wfId));
    expect(await lit()).toEqual(['cone-filter', 'open-firing']);

    await page.keyboard.press('ArrowRight');
    expect(await lit()).toEqual(['cone', 'confirm']);
    expect(await page.locator('.wf-stop__narration:visible').innerText()).toContain('Stop 2 of 5');
    await page.click('#wf-first-firing-next');
    expect([await showing(page), new URL(page.url()).hash]).toEqual([['drop-off'], '#drop-off']);
    await page.keyboard.press('End');
    await page.keyboard.press('ArrowRight');
    expect(await showing(page)).toEqual(['pay']);
    expect(await page.locator('#wf-first-firing-next').isDisabled()).toBe(true);
    await page.click('#wf-first-firing-previous');
    expect(await lit()).toEqual(['bookings']);
    await page.getByRole('button', { name: 'Stop 1: Choose a firing' }).click();
    expect(await showing(page)).toEqual(['choose']);

    // Arrows that a drawn control uses do not turn the page.
    await page.getByRole('tab', { name: 'All' }).press('ArrowRight');
    expect(await page.locator('.wf-tab--active:visible').innerText()).toBe('Bisque');
    expect(await showing(page)).toEqual(['choose']);
    expect(errors).toEqual([]);
  });

  test('opens at the stop that the address names', async () => {
    const { page } = await visit(site.url(`${TOUR}#loading`));
    expect(await showing(page)).toEqual(['loading']);
  });
});

test('without JavaScript, both are a list of screens with no dead buttons', async () => {
  const { page } = await visit(site.url(PROTOTYPE), { javaScriptEnabled: false });
  expect(await page.locator('.wf-player__screen:visible').count()).toBe(4);
  expect(await page.locator('.wf-tool:visible').count()).toBe(0);
  await page.goto(site.url(TOUR));
  expect(await page.locator('.wf-stop:visible .wf-screen').count()).toBe(5);
});
