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
  /** The number of links in the group, at any depth. */
  count: number;
  items: NavItem[];
}

export type NavItem = NavLink | NavGroup;

export function isGroup(item: NavItem): item is NavGroup {
  return 'items' in item;
}

export function collectNavLinks(items: readonly NavItem[]): NavLink[] {
  return items.flatMap((item) => (isGroup(item) ? collectNavLinks(item.items) : item));
}

export function collectNavGroups(items: readonly NavItem[]): NavGroup[] {
  return items.flatMap((item) => (isGroup(item) ? [item, ...collectNavGroups(item.items)] : []));
}

function stripPageSuffix(path: string): string {
  return path.replace(/(\/index)?\.html$/, '').replace(/\/$/, '');
}

/**
 * Returns the same key for every spelling of a page's path: encoded or not, `/a`, `/a/` or
 * `/a.html`.
 */
export function pathKey(path: string): string {
  const bare = stripPageSuffix(path);
  try {
    return decodeURIComponent(bare);
  } catch {
    return bare;
  }
}

/** Returns the URL at which a page's Markdown is served. */
export function markdownHref(path: string, base: string): string {
  const bare = stripPageSuffix(path);
  return pathKey(bare) === pathKey(base) ? `${base}/index.md` : `${bare}.md`;
}
