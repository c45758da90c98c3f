export interface NavBadge {
  text: string;
  variant: string;
}

export interface NavLink {
  label: string;
  href: string;
  badge?: NavBadge | undefined;
  description?: string | undefined;
}

export interface NavGroup {
  label: string;
  /** The path of its index page under `/browse`, which only a large site has. */
  slug: string;
  href: string;
  collapsed: boolean;
  badge?: NavBadge | undefined;
  /** The links in it, at any depth. */
  count: number;
  items: NavItem[];
}

export type NavItem = NavLink | NavGroup;

export function isGroup(item: NavItem): item is NavGroup {
  return 'items' in item;
}

export function linksOf(items: readonly NavItem[]): NavLink[] {
  return items.flatMap((item) => (isGroup(item) ? linksOf(item.items) : item));
}

export function groupsOf(items: readonly NavItem[]): NavGroup[] {
  return items.flatMap((item) => (isGroup(item) ? [item, ...groupsOf(item.items)] : []));
}

function barePath(path: string): string {
  return path.replace(/(\/index)?\.html$/, '').replace(/\/$/, '');
}

/** The same for every spelling of a page's path: encoded or not, `/a`, `/a/` or `/a.html`. */
export function pathKey(path: string): string {
  const bare = barePath(path);
  try {
    return decodeURIComponent(bare);
  } catch {
    return bare;
  }
}

/** Where a page's Markdown is served. */
export function markdownHref(path: string, base: string): string {
  const bare = barePath(path);
  return pathKey(bare) === pathKey(base) ? `${base}/index.md` : `${bare}.md`;
}
