import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome', 'chrome.exe'];

/** The headless shell opens no windows, so each fresh profile costs far less. */
const HEADLESS_SHELL = 'chromium-headless-shell';

function findChromium(names: string[]): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found =
    process.env.CHROMIUM_PATH ??
    names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!found) throw new Error('No Chromium is on PATH. Install it, or set CHROMIUM_PATH.');
  return found;
}

export function launchChromium(headed = false): Promise<Browser> {
  return chromium.launch({
    executablePath: findChromium(headed ? NAMES : [HEADLESS_SHELL, ...NAMES]),
    headless: !headed,
    args: ['--disable-gpu', '--disable-quic'],
  });
}
