import type { Report } from '../../../core/diagnostic.js';
import { getAttributePosition, type Tag } from '../../../core/tag.js';

export function isWebUrl(url: string | undefined): url is string {
  return url !== undefined && /^https?:\/\/[^\s/]\S*$/i.test(url) && URL.canParse(url);
}

/** Returns the tag's `url` if it is a web address. Anything else is reported and never linked. */
export function validateWebUrl(tag: Tag<{ url?: string }>, report: Report): string | undefined {
  const url = tag.attributes.url?.trim().replaceAll(' ', '%20');
  if (!url || isWebUrl(url)) return url || undefined;
  const bare = /^[\w-]+(\.[\w-]+)+(\/|$)/.test(url);
  report({
    code: 'invalid-value',
    at: getAttributePosition(tag, 'url'),
    message: `The url of a ${tag.name} has to be a web address.`,
    hint: bare ? `Write "https://${url}".` : 'Start it with https:// or http://.',
    ...(bare && { fix: { from: url, to: `https://${url}` } }),
  });
  return undefined;
}
