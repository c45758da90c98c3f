import { existsSync, readFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname, join } from 'node:path';
import { pathKey } from '../app/navigation/tree.js';
import { TAG_INDEX_FILE } from '../app/tag-filter/tag-index.js';
import type { CompiledSite, LazyFiles } from './compiled/compiled-site.js';
import { getLlmsFiles } from './llms/llms-files.js';
import { resolveAppPath, type SiteSettings } from './site-settings.js';
import { buildTagIndex } from './tag-index.js';

/** Returns the files that the site serves besides Astro's pages. */
export function getExtraFiles({ standalone }: SiteSettings, site: CompiledSite): LazyFiles {
  const files = getLlmsFiles(site);
  files.set(TAG_INDEX_FILE, () => JSON.stringify(buildTagIndex(site)));
  if (standalone)
    files.set('favicon.svg', () => readFileSync(resolveAppPath('theme/logo.svg'), 'utf8'));
  return files;
}

const CONTENT_TYPES = new Map([
  ['.txt', 'text/plain'],
  ['.md', 'text/markdown'],
  ['.json', 'application/json'],
  ['.svg', 'image/svg+xml'],
]);

type Middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => void;

/** Returns middleware that serves the extra files from the dev server. */
export function serveExtraFiles(settings: SiteSettings, site: () => CompiledSite): Middleware {
  const { base, root } = settings.config;
  return (request, response, next) => {
    const url = pathKey(request.url?.split('?')[0] ?? '');
    // Astro may have taken the base off already.
    const path = url.slice(url.startsWith(`${base}/`) ? base.length + 1 : 1);
    const type = CONTENT_TYPES.get(extname(path));
    const render = type && getExtraFiles(settings, site()).get(path);
    if (!render || existsSync(join(root, 'public', path))) return next();
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(render());
  };
}
