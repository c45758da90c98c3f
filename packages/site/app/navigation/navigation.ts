import type { StarlightSidebarEntry, LinkEntry } from './entries.js';
import { collectNavGroups, isGroup, pathKey, type NavGroup, type NavLink } from './tree.js';

/** Up to this many links, every page carries the whole sidebar. */
const WHOLE_SIDEBAR_LIMIT = 300;

/** On a larger site, a group shows at most this many items around the current one. */
const GROUP_WINDOW = 30;

interface NavPosition {
  /** The item's position at each level, from the top. */
  positions: number[];
  /** The item's ancestor groups, from the top. */
  trail: NavGroup[];
  /** The item's position among all links. It is undefined for a group. */
  order?: number | undefined;
}

export interface Neighbours {
  prev?: LinkEntry | undefined;
  next?: LinkEntry | undefined;
}

function toLinkEntry({ label, href, badge }: NavLink, isCurrent = false): LinkEntry {
  return { type: 'link', label, href, badge, isCurrent, attrs: {} };
}

function toIndexEntry(group: NavGroup, label: string, isCurrent = false): LinkEntry {
  const attrs = { class: 'ss-index-link', 'data-count': String(group.count) };
  return { ...toLinkEntry({ ...group, label }, isCurrent), attrs };
}

/** Computes one page's navigation, at a cost that does not grow with the site. */
export class Navigation {
  readonly isLarge: boolean;
  private readonly positionsByPath = new Map<string, NavPosition>();
  private readonly links: NavLink[] = [];

  /** `root` is the group of the whole sidebar. */
  constructor(private readonly root: NavGroup) {
    this.isLarge = root.count > WHOLE_SIDEBAR_LIMIT;
    this.indexGroup(root, [], []);
  }

  /** The groups that need an index page. */
  indexedGroups(): NavGroup[] {
    return this.isLarge ? collectNavGroups([this.root]) : [];
  }

  getSidebar(path: string): StarlightSidebarEntry[] {
    return this.entries(this.root, this.positionsByPath.get(pathKey(path))?.positions);
  }

  trail(path: string): NavGroup[] {
    return this.positionsByPath.get(pathKey(path))?.trail ?? [];
  }

  getNeighbours(path: string): Neighbours {
    const order = this.positionsByPath.get(pathKey(path))?.order;
    if (order === undefined) return {};
    const [prev, next] = [this.links[order - 1], this.links[order + 1]];
    return { prev: prev && toLinkEntry(prev), next: next && toLinkEntry(next) };
  }

  private indexGroup(group: NavGroup, parentPositions: number[], trail: NavGroup[]): void {
    group.items.forEach((item, position) => {
      const positions = [...parentPositions, position];
      const order = isGroup(item) ? undefined : this.links.push(item) - 1;
      const key = pathKey(item.href);
      if (!this.positionsByPath.has(key) && (this.isLarge || !isGroup(item))) {
        this.positionsByPath.set(key, { positions, trail, order });
      }
      if (isGroup(item)) this.indexGroup(item, positions, [...trail, item]);
    });
  }

  /**
   * `route` holds the positions that lead from this group to the current page. It is empty on the
   * group's own index page.
   */
  private entries(group: NavGroup, route: readonly number[] | undefined): StarlightSidebarEntry[] {
    const [current, ...rest] = route ?? [];
    const size = this.isLarge ? GROUP_WINDOW : group.items.length;
    const start = Math.max(0, Math.min((current ?? 0) - size / 2, group.items.length - size));
    const entries = group.items
      .slice(start, start + size)
      .map((item, offset): StarlightSidebarEntry => {
        const onRoute = start + offset === current;
        if (!isGroup(item)) return toLinkEntry(item, onRoute);
        const staysOpen = !this.isLarge || onRoute || (group === this.root && !item.collapsed);
        if (!staysOpen) return toIndexEntry(item, item.label);
        const { label, collapsed, badge } = item;
        const inside = this.entries(item, onRoute ? rest : undefined);
        return { type: 'group', label, badge, collapsed: collapsed && !onRoute, entries: inside };
      });
    const onIndexPage = route?.length === 0;
    return onIndexPage || entries.length < group.items.length
      ? [toIndexEntry(group, 'Show all', onIndexPage), ...entries]
      : entries;
  }
}
