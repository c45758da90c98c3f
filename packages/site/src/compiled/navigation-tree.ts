import { UsageError } from '@starspec/compiler/base';
import {
  isExternal,
  toPageSlug,
  toSiteUrl,
  type SidebarGroup,
  type SidebarItem,
  type SidebarLink,
} from '@starspec/compiler/core';
import {
  isGroup,
  pathKey,
  type NavBadge,
  type NavGroup,
  type NavItem,
} from '../../app/navigation/tree.js';
import type { CompiledSite } from './compiled-site.js';

/** Where the index pages of a large site's groups are served. */
export const BROWSE_PATH = 'browse';

function toNavBadge({ badge }: SidebarItem): NavBadge | undefined {
  return typeof badge === 'string'
    ? { text: badge, variant: 'default' }
    : badge && { variant: 'default', ...badge };
}

/**
 * Converts the sidebar to one root group, with resolved URLs and a path for each group's index
 * page.
 */
export function buildNavigationTree({ config, sidebar, pages }: CompiledSite): NavGroup {
  const byPath = new Map(pages.map((page) => [pathKey(page.href), page]));
  const taken = new Set<string>();

  const toNavLink = (item: SidebarLink): NavItem => {
    const href = isExternal(item.link) ? item.link : config.base + item.link.replace(/^\/?/, '/');
    const page = byPath.get(pathKey(href));
    const { label } = item;
    return {
      label,
      href: page?.href ?? href,
      badge: toNavBadge(item),
      description: page?.description,
    };
  };

  const toNavGroup = (item: SidebarGroup, wanted: string): NavGroup => {
    let slug = wanted;
    for (let count = 2; taken.has(slug); count++) slug = `${wanted}-${count}`;
    taken.add(slug);
    const items = item.items.map((child): NavItem => {
      if (typeof child === 'object' && 'link' in child) return toNavLink(child);
      if (typeof child === 'object' && 'items' in child) {
        return toNavGroup(
          child,
          toPageSlug(...[slug, child.label.replaceAll('/', ' ')].filter(Boolean)),
        );
      }
      throw new UsageError(
        `The sidebar holds ${JSON.stringify(child)}, which is neither a link nor a group.`,
        'Have sidebar.transform return only { label, link } and { label, items }.',
      );
    });
    return {
      label: item.label,
      slug,
      href: toSiteUrl(config.base, slug ? `${BROWSE_PATH}/${slug}` : BROWSE_PATH),
      collapsed: item.collapsed ?? false,
      badge: toNavBadge(item),
      count: items.reduce((sum, child) => sum + (isGroup(child) ? child.count : 1), 0),
      items,
    };
  };

  return toNavGroup({ label: 'All pages', items: sidebar }, '');
}
