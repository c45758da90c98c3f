import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { launchChromium } from './chromium.js';

export const PHONE = { width: 375, height: 740 };
export const DESKTOP = { width: 1280, height: 800 };

export interface Visit {
  page: Page;
  /** Console errors, uncaught exceptions and responses of 400 or more. */
  errors: string[];
  /** Requests to any other origin. They are recorded and never sent. */
  foreign: string[];
}

export interface VisitOptions extends BrowserContextOptions {
  /** Other origins that the page may call. */
  allow?: string[];
}

let browser: Promise<Browser> | undefined;

export async function closeBrowser(): Promise<void> {
  const launched = browser;
  browser = undefined;
  await (await launched)?.close();
}

/** Opens an empty tab for the origin of a URL, in a fresh profile that lasts until the file ends. */
export async function openTab(url: string, options: VisitOptions = {}): Promise<Visit> {
  const { allow = [], ...contextOptions } = options;
  browser ??= launchChromium(import.meta.env.MODE === 'headed');
  const context = await (await browser).newContext({ viewport: DESKTOP, ...contextOptions });
  const page = await context.newPage();
  const result: Visit = { page, errors: [], foreign: [] };
  const origins = [new URL(url).origin, ...allow];
  await context.route(
    (target) => /^https?:$/.test(target.protocol) && !origins.includes(target.origin),
    (route) => {
      result.foreign.push(route.request().url());
      return route.abort();
    },
  );
  const record = (text: string) => result.errors.push(`${page.url()}: ${text}`);
  page.on('console', (message) => message.type() === 'error' && record(message.text()));
  page.on('pageerror', (error) => record(error.message));
  page.on(
    'response',
    (answer) => answer.status() >= 400 && record(`${answer.status()} ${answer.url()}`),
  );
  return result;
}

/** Opens a URL in a fresh profile, which is closed when the test ends. Call it inside a test. */
export async function visit(url: string, options: VisitOptions = {}): Promise<Visit> {
  const tab = await openTab(url, options);
  onTestFinished(() => tab.page.context().close());
  await tab.page.goto(url);
  return tab;
}
