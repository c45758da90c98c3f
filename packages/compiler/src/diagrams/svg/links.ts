import { escapeXml, unescapeXml } from './escape.js';

// In a sanitised drawing every other `<` and `"` is escaped, so this finds links and nothing else.
const LINK = /(<a\b[^>]*?) href="([^"]*)"/g;

export function findSvgLinks(svg: string): string[] {
  return [...new Set([...svg.matchAll(LINK)].map((match) => unescapeXml(match[2] ?? '')))];
}

/**
 * Rewrites each link of a sanitised drawing with `change`, and removes a link for which it returns
 * nothing.
 */
export function rewriteSvgLinks(svg: string, change: (url: string) => string | undefined): string {
  return svg.replace(LINK, (_, start: string, written: string) => {
    const url = change(unescapeXml(written));
    return url ? `${start} href="${escapeXml(url)}"` : start;
  });
}
