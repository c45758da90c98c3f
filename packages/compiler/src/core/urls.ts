import { slug } from 'github-slugger';

/** Starlight's own rule for one part of a page's path, less the `_` that would hide the page. */
function slugOfPart(part: string): string {
  const clean = slug(part.replaceAll('.', '-')).replace(/^_+/, '');
  return clean || Buffer.from(part).toString('hex');
}

/** The path of a page under `docsDir`, without `.mdx`. Starlight serves it under the same path. */
export function pageSlug(...parts: string[]): string {
  const written = parts.join('/');
  const path = /^[a-z\d/-]*$/.test(written)
    ? written
    : written.split('/').map(slugOfPart).join('/');
  // Starlight would serve `features/index` as `features`.
  return path.endsWith('/index') ? `${path}-page` : path;
}

function encode(text: string): string {
  return /^[\w/-]*$/.test(text) ? text : text.split('/').map(encodeURIComponent).join('/');
}

/** Makes every URL on the site. Starlight adds `base` in the sidebar, but not in content. */
export function siteUrl(base: string, path: string, anchor?: string): string {
  return `${base}/${encode(path)}${anchor ? `#${encode(anchor)}` : ''}`;
}

/** An author's URL, under `base` if it is a path on the site. */
export function withBase(base: string, url: string): string {
  return /^\/(?!\/)/.test(url) ? base + url : url;
}

const SCHEME = /^([a-z][a-z\d+.-]*):/i;
const SAFE_SCHEMES = new Set(['http', 'https', 'mailto', 'tel', 'ftp']);

function schemeOf(url: string): string | undefined {
  // Browsers skip white space and control characters when they look for the scheme.
  return SCHEME.exec(url.replace(/[\p{Cc}\s]/gu, ''))?.[1]?.toLowerCase();
}

export function isExternal(url: string): boolean {
  return schemeOf(url) !== undefined || url.startsWith('//');
}

/** False for `javascript:`, `data:` and any other scheme that could run or embed content. */
export function isSafeUrl(url: string): boolean {
  const scheme = schemeOf(url);
  return scheme === undefined || SAFE_SCHEMES.has(scheme);
}

/**
 * An image's address in a form that Astro leaves alone. It would import one that is not whole as a
 * module, and throw on a stray `%`. Undefined when there is no such form.
 */
export function imageUrl(url: string): string | undefined {
  if (!isSafeUrl(url) || !(url.startsWith('/') || URL.canParse(url))) return undefined;
  try {
    decodeURI(url);
    return url;
  } catch {
    return url.replaceAll('%', '%25');
  }
}
