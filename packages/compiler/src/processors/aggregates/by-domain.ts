import type { AggregatePart } from '../../core/aggregate-processor.js';
import type { ContentBuilder } from '../../core/content-builder.js';
import type { Document } from '../../core/document.js';
import { domainsOf, domainTitle } from '../../core/domains.js';
import { blocks, heading, type Child } from '../../core/elements.js';
import { compareLabels, groupBy } from '../../core/order.js';
import type { Spec } from '../../core/spec.js';
import type { Content } from '../../core/tag.js';
import { pageSlug } from '../../core/urls.js';

/** An aggregate's entry that comes from one document. */
export interface Sourced {
  document: Document;
}

/** One part below `slug` for each main domain, by title. What has no domain comes last. */
export function partsByDomain<E extends Sourced>(
  slug: string,
  entries: readonly E[],
  spec: Spec,
): AggregatePart<E>[] {
  const taken = new Set<string>();
  return [...groupBy(entries, ({ document }) => domainsOf(document, spec)[0])]
    .map(([id, group]) => ({ id, title: id ? domainTitle(id, spec) : 'General', entries: group }))
    .sort((a, b) => Number(!a.id) - Number(!b.id) || compareLabels(a.title, b.title))
    .map(({ id = 'general', ...part }) => {
      let path = pageSlug(slug, id);
      while (taken.has(path)) path += '-other';
      taken.add(path);
      return { slug: path, ...part };
    });
}

/** The entries under a heading for each domain. A single domain needs no heading. */
export function domainSections<E extends Sourced>(
  entries: readonly E[],
  page: ContentBuilder,
  render: (entries: E[]) => Child,
): Content[] {
  const parts = partsByDomain('', entries, page.spec);
  return blocks(
    parts.map((part) => [parts.length > 1 && heading(2, part.title), render(part.entries)]),
  );
}
