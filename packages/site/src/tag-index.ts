import { addTo, compareLabels, humanise } from '@starspec/compiler/base';
import type { TaxonomyNode } from '@starspec/compiler/core';
import { flattenTagTree, type TagIndex, type TagNode } from '../app/tag-filter/tag-index.js';
import type { CompiledSite } from './compiled/compiled-site.js';

/** Lists the configured tag tree and then the other tags, leaving out tags that no page has. */
export function buildTagIndex({ config, pages }: CompiledSite): TagIndex {
  const tagged = pages
    .filter((page) => page.tags.length > 0)
    .sort((a, b) => compareLabels(a.title, b.title));
  const byTag = new Map<string, number[]>();
  tagged.forEach((page, position) => page.tags.forEach((tag) => addTo(byTag, tag, position)));

  const toUsedNodes = ({ slug, label, children: below }: TaxonomyNode): TagNode[] => {
    const children = below.flatMap(toUsedNodes);
    const all = new Set([...(byTag.get(slug) ?? []), ...children.flatMap((child) => child.pages)]);
    return all.size > 0 ? [{ slug, label, pages: [...all], children }] : [];
  };
  const configured = config.taxonomy.flatMap(toUsedNodes);
  const known = new Set(flattenTagTree(configured).map((tag) => tag.slug));
  const others = [...byTag.keys()]
    .filter((slug) => !known.has(slug))
    .sort(compareLabels)
    .flatMap((slug) => toUsedNodes({ slug, label: humanise(slug), children: [] }));

  return {
    tags: [...configured, ...others],
    pages: tagged.map(({ href, title, type }) => ({ href, title, type })),
  };
}
