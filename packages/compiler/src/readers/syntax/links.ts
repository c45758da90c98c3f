import type { Image, Link } from 'mdast';
import { forEachNode } from '../../core/ast-walker.js';
import { copyPosition } from '../../core/position.js';
import type { Reference } from '../../core/reference.js';
import type { Registry } from '../../core/registry.js';
import type { Content, Tag } from '../../core/tag.js';
import { decodeUrl, isExternal } from '../../core/urls.js';

export type LinkReference = Pick<Reference, 'form' | 'kind' | 'text' | 'at' | 'textAt'>;

/**
 * Whether a URL is a path on the site, such as `/glossary`, that names neither a file nor a
 * document's page.
 */
function isSitePath(url: string, registry: Registry | undefined): boolean {
  const path = url.replace(/[#?].*/, '');
  if (!path.startsWith('/') || /\.\w+$/.test(path)) return false;
  const [, folder, id] = path.split('/');
  return !id || ![...(registry?.types.values() ?? [])].some(({ plural }) => plural === folder);
}

function toLinkReference(node: Link | Image): LinkReference {
  const { urlAt } = node.data ?? {};
  const form = node.type === 'image' ? 'image' : 'link';
  return {
    form,
    kind: form,
    text: decodeUrl(node.url),
    at: urlAt ?? copyPosition(node.position?.start),
    textAt: urlAt,
  };
}

/** Makes a reference of each local link and image. `refer` stores it and returns its key. */
export function registerLinkReferences(
  nodes: readonly Content[],
  refer: (reference: LinkReference, parentTag: Tag | undefined) => number,
  registry?: Registry,
): void {
  forEachNode(nodes, (node, parentTag) => {
    if (node.type !== 'link' && node.type !== 'image') return;
    if (!node.url || node.url === '#' || isExternal(node.url) || isSitePath(node.url, registry))
      return;
    node.data = { ...node.data, reference: refer(toLinkReference(node), parentTag) };
  });
}
