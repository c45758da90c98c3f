import { slug } from 'github-slugger';

/**
 * Slugifies a path segment as Starlight does, and removes the leading `_` that would hide the page.
 */
function slugifySegment(part: string): string {
  const clean = slug(part.replaceAll('.', '-')).replace(/^_+/, '');
  return clean || Buffer.from(part).toString('hex');
}

/** The path of a page under `docsDir`, without `.mdx`. Starlight serves it under the same path. */
export function toPageSlug(...parts: string[]): string {
  const written = parts.join('/');
  const path = /^[a-z\d/-]*$/.test(written)
    ? written
    : written.split('/').map(slugifySegment).join('/');
  // Starlight would serve `features/index` as `features`.
  return path.endsWith('/index') ? `${path}-page` : path;
}

function encode(text: string): string {
  return /^[\w/-]*$/.test(text) ? text : text.split('/').map(encodeURIComponent).join('/');
}

/**
 * Builds the URL of a path on the site. Starlight adds `base` in the sidebar, but not in content.
 */
export function toSiteUrl(base: string, path: string, anchor?: string): string {
  return `${base}/${encode(path)}${anchor ? `#${encode(anchor)}` : ''}`;
}

/** Prepends `base` to an author's URL if it is a path on the site. */
export function prependBase(base: string, url: string): string {
  return /^\/(?!\/)/.test(url) ? base + url : url;
}

const SCHEME = /^([a-z][a-z\d+.-]*):/i;
const SAFE_SCHEMES = new Set(['http', 'https', 'mailto', 'tel', 'ftp']);

function getScheme(url: string): string | undefined {
  // Browsers skip white space and control characters when they look for the scheme.
  return SCHEME.exec(url.replace(/[\p{Cc}\s]/gu, ''))?.[1]?.toLowerCase();
}

export function isExternal(url: string): boolean {
  return getScheme(url) !== undefined || url.startsWith('//');
}

/** False for `javascript:`, `data:` and any other scheme that could run or embed content. */
export function isSafeUrl(url: string): boolean {
  const scheme = getScheme(url);
  return scheme === undefined || SAFE_SCHEMES.has(scheme);
}

/**
 * Returns an image's URL in a form that Astro leaves alone, or undefined if there is none. Astro
 * would import a relative URL as a module, and throw on a stray `%`.
 */
export function toImageUrl(url: string): string | undefined {
  if (!isSafeUrl(url) || !(url.startsWith('/') || URL.canParse(url))) return undefined;
  try {
    decodeURI(url);
    return url;
  } catch {
    return url.replaceAll('%', '%25');
  }
}

export function decodeUrl(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}
