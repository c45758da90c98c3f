import type { TaxonomyNode } from '@starspec/compiler/core/config.js';
import { addTo, compareLabels } from '@starspec/compiler/core/order.js';
import { humanise } from '@starspec/compiler/core/words.js';
import { allTags, type TagIndex, type TagNode } from '../app/tag-filter/tag-index.js';
import type { CompiledSite } from './compiled-site.js';

/** The configured tree and then the other tags, less those that no page has. */
export function tagIndex({ config, pages }: CompiledSite): TagIndex {
  const tagged = pages
    .filter((page) => page.tags.length > 0)
    .sort((a, b) => compareLabels(a.title, b.title));
  const byTag = new Map<string, number[]>();
  tagged.forEach((page, position) => page.tags.forEach((tag) => addTo(byTag, tag, position)));

  const used = ({ slug, label, children: below }: TaxonomyNode): TagNode[] => {
    const children = below.flatMap(used);
    const all = new Set([...(byTag.get(slug) ?? []), ...children.flatMap((child) => child.pages)]);
    return all.size > 0 ? [{ slug, label, pages: [...all], children }] : [];
  };
  const configured = config.taxonomy.flatMap(used);
  const known = new Set(allTags(configured).map((tag) => tag.slug));
  const others = [...byTag.keys()]
    .filter((slug) => !known.has(slug))
    .sort(compareLabels)
    .flatMap((slug) => used({ slug, label: humanise(slug), children: [] }));

  return {
    tags: [...configured, ...others],
    pages: tagged.map(({ href, title, type }) => ({ href, title, type })),
  };
}
