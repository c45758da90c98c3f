/** An item of Starlight's own `sidebar` option. */
export type SidebarItem = SidebarLink | SidebarGroup;

type Badge = string | { text: string; variant?: string };

export interface SidebarLink {
  label: string;
  link: string;
  badge?: Badge;
}

export interface SidebarGroup {
  label: string;
  collapsed?: boolean;
  items: SidebarItem[];
  badge?: Badge;
}

/** The argument of an entry's `filter`, `mapLabel` and `sort` hooks. */
export interface SidebarEntryContext {
  id: string;
  label: string;
  link: string;
  domain?: string;
  category?: string;
  status?: string;
}

export interface SidebarEntryOpts {
  label?: string;
  collapsed?: boolean;
  groupByDomain?: boolean;
  groupByCategory?: boolean;
  link?: string;
  filter?: (entry: SidebarEntryContext) => boolean;
  mapLabel?: (entry: SidebarEntryContext) => string;
  sort?: (a: SidebarEntryContext, b: SidebarEntryContext) => number;
}

/** A document type or aggregate, its `Section/Group`, and options. */
export type SidebarEntry = readonly [id: string, path: string, options?: SidebarEntryOpts];

export interface SidebarConfig {
  entries?: readonly SidebarEntry[];
  transform?: (sidebar: SidebarItem[]) => SidebarItem[];
  starspec?: false | Pick<SidebarEntryOpts, 'label' | 'collapsed' | 'filter'>;
}

/** An aggregate that has a page. Its links are without `base`, which Starlight adds. */
export interface AggregateLink {
  id: string;
  label: string;
  link: string;
  parts: SidebarLink[];
}
