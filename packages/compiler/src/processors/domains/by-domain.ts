import type { AggregatePart } from '../../core/aggregate-processor.js';
import type { Document } from '../../core/document.js';
import { compareLabels, groupBy } from '../../core/order.js';
import type { Spec } from '../../core/spec.js';
import type { Content } from '../../core/tag.js';
import { toPageSlug } from '../../core/urls.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { heading } from '../../render/elements.js';
import { toBlockContent, type Child } from '../../render/markdown/children.js';
import { getDocumentDomains, getDomainTitle } from './membership.js';

/** An aggregate's entry that comes from one document. */
export interface DocumentEntry {
  document: Document;
}

/**
 * Returns one part below `slug` for each main domain, sorted by title. Entries without a domain
 * come last.
 */
export function splitByDomain<E extends DocumentEntry>(
  slug: string,
  entries: readonly E[],
  spec: Spec,
): AggregatePart<E>[] {
  const taken = new Set<string>();
  return [...groupBy(entries, ({ document }) => getDocumentDomains(document, spec)[0])]
    .map(([id, group]) => ({
      id,
      title: id ? getDomainTitle(id, spec) : 'General',
      entries: group,
    }))
    .sort((a, b) => Number(!a.id) - Number(!b.id) || compareLabels(a.title, b.title))
    .map(({ id = 'general', ...part }) => {
      let path = toPageSlug(slug, id);
      while (taken.has(path)) path += '-other';
      taken.add(path);
      return { slug: path, ...part };
    });
}

/** Renders the entries under a heading for each domain. A single domain needs no heading. */
export function renderDomainSections<E extends DocumentEntry>(
  entries: readonly E[],
  page: ContentBuilder,
  render: (entries: E[]) => Child,
): Content[] {
  const parts = splitByDomain('', entries, page.spec);
  return toBlockContent(
    parts.map((part) => [parts.length > 1 && heading(2, part.title), render(part.entries)]),
  );
}
