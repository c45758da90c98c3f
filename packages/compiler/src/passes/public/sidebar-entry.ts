import type { Document } from '../../core/document.js';
import { compareLabels, groupBy } from '../../core/order.js';
import type {
  AggregateLink,
  SidebarEntryContext,
  SidebarEntryOpts,
  SidebarItem,
} from '../../core/sidebar.js';
import type { Spec } from '../../core/spec.js';
import { toSiteUrl } from '../../core/urls.js';
import { getErrorMessage, UsageError } from '../../core/usage-error.js';
import { getDocumentDomains, getDomainTitle } from '../../processors/domains/index.js';
import { getCategoryLabel } from '../../render/categories.js';

/** A sidebar entry's options, with the name that identifies the entry in error messages. */
export interface NamedSidebarOptions extends SidebarEntryOpts {
  name: string;
}

export function toSidebarEntryContext(document: Document, view: Spec): SidebarEntryContext {
  const { title: label, category, status } = document;
  const slug = view.slugOf(document);
  const id = slug.slice(slug.lastIndexOf('/') + 1);
  const [domain] = getDocumentDomains(document, view);
  return { id, label, link: toSiteUrl('', slug), domain, category, status };
}

function toLinkContext({ label, link }: { label: string; link: string }): SidebarEntryContext {
  return { id: link.split('/').findLast(Boolean) ?? '', label, link };
}

export function runHook<T>(what: string, run: () => T): T {
  try {
    return run();
  } catch (error) {
    throw new UsageError(`${what} threw: ${getErrorMessage(error)}`, 'Fix it in the config file.');
  }
}

/**
 * Applies the `filter`, `sort` and `mapLabel` hooks in that order. Without a `sort` hook, entries
 * are sorted by label unless `ordered` is set.
 */
export function applyHooks(
  entries: SidebarEntryContext[],
  { name, filter, sort, mapLabel }: NamedSidebarOptions,
  ordered = false,
): SidebarEntryContext[] {
  const kept = runHook(`The filter of ${name}`, () => entries.filter((e) => !filter || filter(e)));
  if (!ordered) kept.sort((a, b) => compareLabels(a.label, b.label));
  if (sort) {
    // A comparator that looks up ranks in a table returns NaN for a missing value, which would
    // leave the order undefined. Such an entry gives NaN even against itself, so it is detected
    // that way and placed last.
    const sorted = runHook(`The sort of ${name}`, () => {
      const ranked = groupBy(kept, (entry) => !Number.isNaN(sort(entry, entry)));
      return [...(ranked.get(true) ?? []).sort(sort), ...(ranked.get(false) ?? [])];
    });
    sorted.forEach((entry, index) => (kept[index] = entry));
  }
  if (!mapLabel) return kept;
  return kept.map((entry) => {
    const label: unknown = runHook(`The mapLabel of ${name}`, () => mapLabel(entry));
    if (typeof label === 'string') return { ...entry, label: label.trim() || entry.label };
    throw new UsageError(
      `The mapLabel of ${name} returned ${String(label)} for "${entry.id}".`,
      'Return the label as a string.',
    );
  });
}

interface Grouping {
  key: 'domain' | 'category';
  labelOf(slug: string): string;
}

function groupEntries(
  entries: SidebarEntryContext[],
  [grouping, ...inner]: Grouping[],
  collapsed: boolean,
): SidebarItem[] {
  if (!grouping) return entries.map(({ label, link }) => ({ label, link }));
  const groups = groupBy(entries, (entry) => {
    const slug = entry[grouping.key];
    return slug === undefined ? undefined : grouping.labelOf(slug);
  });
  const named = [...groups].flatMap(([label, members]) =>
    label === undefined ? [] : { label, collapsed, items: groupEntries(members, inner, collapsed) },
  );
  named.sort((a, b) => compareLabels(a.label, b.label));
  return [...named, ...groupEntries(groups.get(undefined) ?? [], inner, collapsed)];
}

/**
 * Builds a link for each document of a type. Documents without a domain or category come after the
 * groups.
 */
export function buildDocumentSidebarItems(
  type: string,
  options: NamedSidebarOptions,
  view: Spec,
): SidebarItem[] {
  const category = (slug: string): string => getCategoryLabel(slug, view.config);
  const groupings: Grouping[] = [];
  if (options.groupByDomain)
    groupings.push({ key: 'domain', labelOf: (id) => getDomainTitle(id, view) });
  if (options.groupByCategory) groupings.push({ key: 'category', labelOf: category });
  const contexts = view.ofType(type).map((document) => toSidebarEntryContext(document, view));
  return groupEntries(applyHooks(contexts, options), groupings, options.collapsed ?? true);
}

/**
 * Builds a single link, or a group that starts with the overview if the aggregate has several
 * pages.
 */
export function buildAggregateSidebarItems(
  aggregate: AggregateLink,
  options: NamedSidebarOptions,
): SidebarItem[] {
  const label = options.label ?? aggregate.label;
  const { link } = aggregate;
  if (aggregate.parts.length === 0) {
    return groupEntries(applyHooks([toLinkContext({ label, link })], options), [], true);
  }
  const parts = groupEntries(
    applyHooks(aggregate.parts.map(toLinkContext), options, true),
    [],
    true,
  );
  if (parts.length === 0) return [{ label, link }];
  const items = [{ label: 'Overview', link }, ...parts];
  return [{ label, collapsed: options.collapsed ?? true, items }];
}
