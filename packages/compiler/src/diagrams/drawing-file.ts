import { createHash } from 'node:crypto';
import type { ContentBuilder } from '../core/content-builder.js';
import type { OutputFile } from '../core/output-file.js';
import { kebab } from '../core/words.js';
import { DIAGRAMS_DIR } from '../output/places.js';
import { GENERATED_MARK } from '../output/recognise.js';

/**
 * `identity` is all that decides how a drawing looks. The file is named by that, so it is drawn
 * once, shared between pages, and never stale in a browser.
 */
export function drawingFile(
  name: string,
  identity: string,
  draw: () => string | Promise<string>,
): OutputFile {
  const key = createHash('sha256').update(identity).digest('hex');
  const ascii = kebab(name.normalize('NFKD')).replace(/[^a-z\d-]/g, '');
  const words = ascii.slice(0, 60).replace(/^-+|-+$/g, '') || 'diagram';
  const make = async (): Promise<string> =>
    (await draw()).replace('>', `><!-- ${GENERATED_MARK} -->`);
  return { path: `${DIAGRAMS_DIR}/${words}-${key.slice(0, 10)}.svg`, content: { key, make } };
}

/** Adds a drawing to the page, and returns its URL. */
export function attachDrawing(page: ContentBuilder, file: OutputFile): string {
  page.attach(file);
  return page.url(file.path.replace(/^public\//, ''));
}
