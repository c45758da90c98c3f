import { pathKey, type NavBadge } from './tree.js';

// The shape of the sidebar in Starlight's route data.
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
  entries: Entry[];
  collapsed: boolean;
  badge: NavBadge | undefined;
}

export type Entry = LinkEntry | GroupEntry;

/** The entries less the links to these pages, and less the groups that this leaves empty. */
export function withoutPages(entries: readonly Entry[], keys: ReadonlySet<string>): Entry[] {
  return entries.flatMap((entry): Entry[] => {
    if (entry.type === 'link') return keys.has(pathKey(entry.href)) ? [] : [entry];
    const rest = withoutPages(entry.entries, keys);
    return rest.length > 0 ? [{ ...entry, entries: rest }] : [];
  });
}
