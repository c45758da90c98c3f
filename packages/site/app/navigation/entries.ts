import { pathKey, type NavBadge } from './tree.js';

// These types mirror the sidebar in Starlight's route data.
export interface LinkEntry {
  type: 'link';
  label: string;
  href: string;
  isCurrent: boolean;
  badge: NavBadge | undefined;
  attrs: Record<string, string>;
}

export interface GroupEntry {
  type: 'group';
  label: string;
  entries: StarlightSidebarEntry[];
  collapsed: boolean;
  badge: NavBadge | undefined;
}

export type StarlightSidebarEntry = LinkEntry | GroupEntry;

/**
 * Returns the entries without the links to these pages, and without the groups that become empty.
 */
export function removeSidebarPages(
  entries: readonly StarlightSidebarEntry[],
  keys: ReadonlySet<string>,
): StarlightSidebarEntry[] {
  return entries.flatMap((entry): StarlightSidebarEntry[] => {
    if (entry.type === 'link') return keys.has(pathKey(entry.href)) ? [] : [entry];
    const rest = removeSidebarPages(entry.entries, keys);
    return rest.length > 0 ? [{ ...entry, entries: rest }] : [];
  });
}
