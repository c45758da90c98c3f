import { createHash } from 'node:crypto';
import type { ContentBuilder } from '../core/content-builder.js';
import { kebab } from '../core/words.js';

/**
 * Adds a drawing to the page, and returns its URL. `identity` is all that decides how it looks. The
 * file is named by that, so it is drawn once, shared between pages, and never stale in a browser.
 */
export function attachDrawing(
  page: ContentBuilder,
  name: string,
  identity: string,
  prepare: (path: string) => () => string | Promise<string>,
): string {
  const key = createHash('sha256').update(identity).digest('hex');
  const words = kebab(name.normalize('NFKD'))
    .replace(/[^a-z\d-]/g, '')
    .slice(0, 60);
  const file = `diagrams/${words.replace(/^-+|-+$/g, '') || 'diagram'}-${key.slice(0, 10)}.svg`;
  const path = `public/${file}`;
  page.attach({ path, content: { key, make: prepare(path) } });
  return page.url(file);
}
