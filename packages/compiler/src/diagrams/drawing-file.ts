import { createHash } from 'node:crypto';
import { GENERATED_MARK, type OutputFile } from '../core/output-file.js';
import { toKebabCase } from '../core/words.js';
import { DIAGRAMS_DIR } from '../output/locations.js';
import type { ContentBuilder } from '../render/content-builder.js';

/**
 * `identity` must cover everything that affects how the drawing looks. The file name includes its
 * hash, so a drawing is made once, is shared between pages, and is never stale in a browser's
 * cache.
 */
export function createDrawingFile(
  name: string,
  identity: string,
  draw: () => string | Promise<string>,
): OutputFile {
  const key = createHash('sha256').update(identity).digest('hex');
  const ascii = toKebabCase(name.normalize('NFKD')).replace(/[^a-z\d-]/g, '');
  const baseName = ascii.slice(0, 60).replace(/^-+|-+$/g, '') || 'diagram';
  const make = async (): Promise<string> =>
    (await draw()).replace('>', `><!-- ${GENERATED_MARK} -->`);
  return { path: `${DIAGRAMS_DIR}/${baseName}-${key.slice(0, 10)}.svg`, content: { key, make } };
}

/** Adds a drawing to the page, and returns its URL. */
export function attachDrawing(page: ContentBuilder, file: OutputFile): string {
  page.attach(file);
  return page.url(file.path.replace(/^public\//, ''));
}
