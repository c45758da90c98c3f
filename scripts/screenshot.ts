// Photographs pages of a built site: jiti scripts/screenshot.ts [--dark] [--phone] [--dir D] [--out D] PATH…
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launchChromium } from '../testing/chromium.js';
import { serveFolder } from '../testing/static-server.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    dir: { type: 'string', default: 'dist/site' },
    out: { type: 'string', default: 'dist/screenshots' },
    dark: { type: 'boolean', default: false },
    phone: { type: 'boolean', default: false },
    /** Only what the window shows, as against the whole page. */
    window: { type: 'boolean', default: false },
  },
});

const server = await serveFolder(values.dir);
const browser = await launchChromium();
try {
  const page = await browser.newPage({
    viewport: values.phone ? { width: 375, height: 740 } : { width: 1280, height: 800 },
    colorScheme: values.dark ? 'dark' : 'light',
  });
  page.on('pageerror', (error) => console.error(error.message));
  for (const path of positionals) {
    await page.goto(server.origin + path, { waitUntil: 'networkidle' });
    const name = path.replace(/\W+/g, ' ').trim().replaceAll(' ', '-') || 'home';
    const file = join(
      values.out,
      `${name}${values.phone ? '-phone' : ''}${values.dark ? '-dark' : ''}.png`,
    );
    await page.screenshot({ path: file, fullPage: !values.window });
    console.log(file);
  }
} finally {
  await browser.close();
  await server.close();
}
