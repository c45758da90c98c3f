import type { Entry, LinkEntry } from './entries.js';
import { groupsOf, isGroup, pathKey, type NavGroup, type NavLink } from './tree.js';

/** Up to this many links, every page carries the whole sidebar. */
const WHOLE_SIDEBAR_LIMIT = 300;

/** Past that, a group shows at most this many of its items, around the current one. */
const GROUP_WINDOW = 30;

interface Place {
  /** The item's position at each level, from the top. */
  positions: number[];
  /** The groups around it, from the top. */
  trail: NavGroup[];
  /** Its position among all links. A group has none. */
  order?: number | undefined;
}

export interface Neighbours {
  prev?: LinkEntry | undefined;
  next?: LinkEntry | undefined;
}

function linkEntry({ label, href, badge }: NavLink, isCurrent = false): LinkEntry {
  return { type: 'link', label, href, badge, isCurrent, attrs: {} };
}

function indexEntry(group: NavGroup, label: string, isCurrent = false): LinkEntry {
  const attrs = { class: 'ss-index-link', 'data-count': String(group.count) };
  return { ...linkEntry({ ...group, label }, isCurrent), attrs };
}

/** Answers what one page's navigation holds, at a cost that does not grow with the site. */
export class Navigation {
  readonly isLarge: boolean;
  private readonly places = new Map<string, Place>();
  private readonly links: NavLink[] = [];

  /** `root` is the group of the whole sidebar. */
  constructor(private readonly root: NavGroup) {
    this.isLarge = root.count > WHOLE_SIDEBAR_LIMIT;
    this.index(root, [], []);
  }

  /** The groups that need an index page. */
  indexedGroups(): NavGroup[] {
    return this.isLarge ? groupsOf([this.root]) : [];
  }

  sidebar(path: string): Entry[] {
    return this.entries(this.root, this.places.get(pathKey(path))?.positions);
  }

  trail(path: string): NavGroup[] {
    return this.places.get(pathKey(path))?.trail ?? [];
  }

  neighbours(path: string): Neighbours {
    const order = this.places.get(pathKey(path))?.order;
    if (order === undefined) return {};
    const [prev, next] = [this.links[order - 1], this.links[order + 1]];
    return { prev: prev && linkEntry(prev), next: next && linkEntry(next) };
  }

  private index(group: NavGroup, above: number[], trail: NavGroup[]): void {
    group.items.forEach((item, position) => {
      const positions = [...above, position];
      const order = isGroup(item) ? undefined : this.links.push(item) - 1;
      const key = pathKey(item.href);
      if (!this.places.has(key) && (this.isLarge || !isGroup(item))) {
        this.places.set(key, { positions, trail, order });
      }
      if (isGroup(item)) this.index(item, positions, [...trail, item]);
    });
  }

  /** `way` leads from this group to the current page. It is empty on the group's own index page. */
  private entries(group: NavGroup, way: readonly number[] | undefined): Entry[] {
    const [current, ...rest] = way ?? [];
    const size = this.isLarge ? GROUP_WINDOW : group.items.length;
    const start = Math.max(0, Math.min((current ?? 0) - size / 2, group.items.length - size));
    const entries = group.items.slice(start, start + size).map((item, offset): Entry => {
      const onWay = start + offset === current;
      if (!isGroup(item)) return linkEntry(item, onWay);
      const staysOpen = !this.isLarge || onWay || (group === this.root && !item.collapsed);
      if (!staysOpen) return indexEntry(item, item.label);
      const { label, collapsed, badge } = item;
      const inside = this.entries(item, onWay ? rest : undefined);
      return { type: 'group', label, badge, collapsed: collapsed && !onWay, entries: inside };
    });
    const onIndexPage = way?.length === 0;
    return onIndexPage || entries.length < group.items.length
      ? [indexEntry(group, 'Show all', onIndexPage), ...entries]
      : entries;
  }
}
