import { categoryLabel } from '../../core/categories.js';
import type { Document } from '../../core/document.js';
import { domainsOf, domainTitle } from '../../core/domains.js';
import { compareLabels, groupBy } from '../../core/order.js';
import type {
  AggregateLink,
  SidebarEntryContext,
  SidebarEntryOpts,
  SidebarItem,
} from '../../core/sidebar.js';
import type { Spec } from '../../core/spec.js';
import { siteUrl } from '../../core/urls.js';
import { messageOf, UsageError } from '../../core/usage-error.js';

/** An entry's options, and the words that name the entry in an error. */
export interface NamedOptions extends SidebarEntryOpts {
  name: string;
}

export function documentContext(document: Document, view: Spec): SidebarEntryContext {
  const { title: label, category, status } = document;
  const slug = view.slugOf(document);
  const id = slug.slice(slug.lastIndexOf('/') + 1);
  const [domain] = domainsOf(document, view);
  return { id, label, link: siteUrl('', slug), domain, category, status };
}

function linkContext({ label, link }: { label: string; link: string }): SidebarEntryContext {
  return { id: link.split('/').findLast(Boolean) ?? '', label, link };
}

export function runHook<T>(what: string, run: () => T): T {
  try {
    return run();
  } catch (error) {
    throw new UsageError(`${what} threw: ${messageOf(error)}`, 'Mend it in the config file.');
  }
}

/** Filter, then sort, then label. Without a `sort`, `ordered` entries keep their order. */
export function applyHooks(
  entries: SidebarEntryContext[],
  { name, filter, sort, mapLabel }: NamedOptions,
  ordered = false,
): SidebarEntryContext[] {
  const kept = runHook(`The filter of ${name}`, () => entries.filter((e) => !filter || filter(e)));
  if (!ordered) kept.sort((a, b) => compareLabels(a.label, b.label));
  if (sort) {
    // A table of ranks gives NaN for a value that it lacks, which would leave the order undefined.
    // Such an entry does not compare even with itself, and goes last.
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

function grouped(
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
    label === undefined ? [] : { label, collapsed, items: grouped(members, inner, collapsed) },
  );
  named.sort((a, b) => compareLabels(a.label, b.label));
  return [...named, ...grouped(groups.get(undefined) ?? [], inner, collapsed)];
}

/** A link for each document of a type. Those without a domain or category follow the groups. */
export function documentItems(type: string, options: NamedOptions, view: Spec): SidebarItem[] {
  const category = (slug: string): string => categoryLabel(slug, view.config);
  const groupings: Grouping[] = [];
  if (options.groupByDomain)
    groupings.push({ key: 'domain', labelOf: (id) => domainTitle(id, view) });
  if (options.groupByCategory) groupings.push({ key: 'category', labelOf: category });
  const contexts = view.ofType(type).map((document) => documentContext(document, view));
  return grouped(applyHooks(contexts, options), groupings, options.collapsed ?? true);
}

/** One link, or for an aggregate of several pages a group that starts with its overview. */
export function aggregateItems(aggregate: AggregateLink, options: NamedOptions): SidebarItem[] {
  const label = options.label ?? aggregate.label;
  const { link } = aggregate;
  if (aggregate.parts.length === 0) {
    return grouped(applyHooks([linkContext({ label, link })], options), [], true);
  }
  const parts = grouped(applyHooks(aggregate.parts.map(linkContext), options, true), [], true);
  if (parts.length === 0) return [{ label, link }];
  const items = [{ label: 'Overview', link }, ...parts];
  return [{ label, collapsed: options.collapsed ?? true, items }];
}
