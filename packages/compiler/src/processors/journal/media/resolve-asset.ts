import { getOutline } from '../../../core/outline.js';
import type { Resolver } from '../../../core/resolver.js';
import { isExternal } from '../../../core/urls.js';
import { MEDIA, resolvePublished, type FileKind } from '../../../graph/resolve-published.js';
import { isWebUrl } from '../common/web-url.js';

const KINDS = new Map<unknown, FileKind>(Object.entries(MEDIA));

const COMPANION: FileKind = {
  noun: 'a file that a web page loads',
  extensions: ['css', 'js', 'mjs', 'vtt', 'woff', 'woff2'].concat(
    ...Object.values(MEDIA).map(({ extensions }) => extensions),
  ),
};

/** Resolves the `src` of an asset, or a file that an HTML asset loads. */
export const resolveAsset: Resolver = ({ text, kind, holder }, document, spec) => {
  if (isWebUrl(text)) return {};
  if (isExternal(text) && !/^[a-z]:[/\\]/i.test(text)) {
    const hint = 'Name a file of the project, or an https address.';
    const message = 'An asset cannot use this kind of address.';
    return { problem: { code: 'invalid-value', message, hint } };
  }
  const type = getOutline(document).byKey.get(holder ?? -1)?.tag.attributes.type;
  const expected = kind === 'companion' ? COMPANION : KINDS.get(type);
  // Attribute validation has already reported an unknown `type`.
  return expected ? resolvePublished(text, expected, document, spec) : {};
};
