import { posix } from 'node:path';
import { loadHtmlParser } from '../../../core/libraries.js';
import { resolvePathFrom } from '../../../core/paths.js';
import type { ParseContext } from '../../../core/tag-processor.js';
import { getAttributePosition, type Tag } from '../../../core/tag.js';
import { decodeUrl, isExternal } from '../../../core/urls.js';

/**
 * Adds a reference to each script, style and media file that an HTML asset loads, so that they are
 * copied too.
 */
export function addCompanionReferences(
  tag: Tag<{ src: string }>,
  { path, readText, refer }: ParseContext,
): void {
  const { src } = tag.attributes;
  const file = /\.html?$/i.test(src) && !isExternal(src) ? resolvePathFrom(path, src) : undefined;
  const html = file && readText(file);
  if (!file || !html) return;
  const { Parser } = loadHtmlParser();
  const urls = new Set<string | undefined>();
  new Parser({
    onopentag(name, { src: loaded, poster, href, rel = '' }) {
      urls.add(loaded).add(poster);
      if (name === 'link' && /stylesheet|icon|preload/i.test(rel)) urls.add(href);
    },
  }).end(html);
  for (const url of urls) {
    const name = url?.trim().replace(/[?#].*/, '');
    if (!name || name.startsWith('/') || isExternal(name)) continue;
    const text = posix.join(posix.dirname(src.replaceAll('\\', '/')), decodeUrl(name));
    refer({
      form: 'asset',
      kind: 'companion',
      text,
      at: getAttributePosition(tag, 'src'),
      missing: 'warning',
    });
  }
}
