import { isObject } from '../../core/json.js';
import { compareCodes } from '../../core/order.js';
import type { AggregateLink, SidebarEntry, SidebarGroup, SidebarItem } from '../../core/sidebar.js';
import type { Spec } from '../../core/spec.js';
import { suggestCorrection } from '../../core/suggest.js';
import { UsageError } from '../../core/usage-error.js';
import { humanise } from '../../core/words.js';
import {
  BUILT_IN_IDS,
  getDefaultSidebarEntries,
  JOURNAL_SECTION,
  OPEN_SECTIONS,
  STARSPEC_SECTION,
} from '../../processors/aggregates/index.js';
import { getGuidesByRef } from '../../processors/guides/index.js';
import {
  applyHooks,
  buildAggregateSidebarItems,
  buildDocumentSidebarItems,
  runHook,
  toSidebarEntryContext,
  type NamedSidebarOptions,
} from './sidebar-entry.js';

/** An entry with one of these ids only sets the position of the StarSpec section. */
const PLACEHOLDERS = ['', 'starspec', 'instructions'];

function isGroup(item: SidebarItem): item is SidebarGroup {
  return 'items' in item;
}

function removeEmptyGroups(items: SidebarItem[]): SidebarItem[] {
  return items
    .map((item) => (isGroup(item) ? { ...item, items: removeEmptyGroups(item.items) } : item))
    .filter((item) => !isGroup(item) || item.items.length > 0);
}

/** Assembles Starlight's `sidebar` option from the config's entries. */
export class SidebarBuilder {
  private readonly root: SidebarGroup = { label: '', items: [] };
  /** Groups whose `collapsed` an entry has set. The first to set it wins. */
  private readonly groupsWithCollapsedSet = new Set<SidebarGroup>();
  private readonly listed = new Set<string>();
  private readonly journal: boolean;

  constructor(
    private readonly view: Spec,
    private readonly links: readonly AggregateLink[],
  ) {
    this.journal = view.config.mode === 'journal';
  }

  addEntries(entries: readonly SidebarEntry[]): this {
    for (const [index, [id, path, options]] of entries.entries()) {
      const name = `sidebar.entries[${index}] (${JSON.stringify(id)})`;
      const labels = path.split('/').flatMap((label) => label.trim() || []);
      const items = this.runWithEntryLocation(index, () =>
        this.buildEntryItems(id, labels, { ...options, name }),
      );
      this.listed.add(id);
      if (this.journal && labels.shift() !== JOURNAL_SECTION) continue;
      const parent = this.findOrCreateGroup(labels);
      if (labels.length > (this.journal ? 0 : 1)) this.collapse(parent, options?.collapsed);
      for (const item of items) this.place(item, parent);
    }
    return this;
  }

  addChangelog(): this {
    const changelog = this.links.find(({ id }) => id === 'changelog');
    if (changelog && !this.journal && !this.listed.has('changelog')) {
      this.root.items.push(...buildAggregateSidebarItems(changelog, { name: 'the changelog' }));
    }
    return this;
  }

  /** Fills the StarSpec section, with a group for each folder of guides. */
  addInstructionsGroup(): this {
    const { starspec = {} } = this.view.config.sidebar;
    if (this.journal || starspec === false) return this;
    const section = this.findOrCreateGroup([STARSPEC_SECTION]);
    const guides = [...getGuidesByRef(this.view).values()].map((each) =>
      toSidebarEntryContext(each, this.view),
    );
    const entries = applyHooks(guides, { filter: starspec.filter, name: 'sidebar.starspec' }).map(
      ({ label, link }) => ({ label, link, folders: link.split('/').slice(2, -1) }),
    );
    // The index comes first, and a folder's own guides come before its subfolders.
    const getSortKey = ({ link, folders }: (typeof entries)[number]): string =>
      link === '/starspec/help' ? '' : `/${folders.join('/')}`;
    entries.sort((a, b) => compareCodes(getSortKey(a), getSortKey(b)));
    for (const { label, link, folders } of entries) {
      this.findOrCreateGroup(folders.map(humanise), section).items.push({ label, link });
    }
    section.label = starspec.label ?? section.label;
    section.collapsed = starspec.collapsed ?? true;
    return this;
  }

  build(): SidebarItem[] {
    return removeEmptyGroups(this.root.items);
  }

  private buildEntryItems(
    id: string,
    labels: string[],
    options: NamedSidebarOptions,
  ): SidebarItem[] {
    const { registry } = this.view;
    const aggregate = this.links.find((link) => link.id === id);
    if (options.link !== undefined) {
      return [{ label: options.label ?? aggregate?.label ?? humanise(id), link: options.link }];
    }
    if (aggregate) return buildAggregateSidebarItems(aggregate, options);
    const type = registry.typeNamed(id);
    if (type) {
      const items = buildDocumentSidebarItems(type.name, options, this.view);
      const { label, collapsed = true } = options;
      if (label === undefined) return items;
      // A label names the entry's own group. If the path already ends in a group, the label
      // replaces that group's name.
      if (labels.length > 1) labels[labels.length - 1] = label;
      return labels.length > 1 ? items : [{ label, collapsed, items }];
    }
    const known = [...BUILT_IN_IDS, ...registry.types.keys(), ...registry.aggregates.keys()];
    const placeholder = labels[0] === STARSPEC_SECTION && PLACEHOLDERS.includes(id.toLowerCase());
    if (known.includes(id) || placeholder) return [];
    throw new UsageError(
      `${options.name} names no document type or aggregate.`,
      suggestCorrection(id, known, 'For a link of your own, give the entry a "link" option.').hint,
    );
  }

  /** Runs `work`, and prefixes any usage error with the entry's location in the config file. */
  private runWithEntryLocation<T>(index: number, work: () => T): T {
    try {
      return work();
    } catch (error) {
      const place = error instanceof UsageError && this.view.config.placeOfEntry?.(index);
      throw place ? new UsageError(`${place}: ${error.message}`, error.hint) : error;
    }
  }

  /**
   * Returns the group at a path of labels. A missing group is created at the position where it is
   * first named.
   */
  private findOrCreateGroup(labels: readonly string[], from = this.root): SidebarGroup {
    return labels.reduce((parent, label) => {
      const index = parent.items.findIndex((item) => item.label === label);
      const found = parent.items[index];
      if (found && isGroup(found)) return found;
      const collapsed = parent !== this.root || !OPEN_SECTIONS.has(label);
      // An existing link with this label becomes the group's first item.
      const items = found ? [{ ...found, label: 'Overview' }] : [];
      const group: SidebarGroup = { label, collapsed, items };
      parent.items[found ? index : parent.items.length] = group;
      return group;
    }, from);
  }

  private collapse(group: SidebarGroup, collapsed: boolean | undefined): void {
    if (collapsed === undefined || this.groupsWithCollapsedSet.has(group)) return;
    group.collapsed = collapsed;
    this.groupsWithCollapsedSet.add(group);
  }

  /**
   * Groups with the same label are merged, so that two types grouped by domain share their domain
   * groups.
   */
  private place(item: SidebarItem, parent: SidebarGroup): void {
    const existingGroup =
      isGroup(item) && parent.items.filter(isGroup).find((g) => g.label === item.label);
    if (existingGroup && isGroup(item))
      for (const child of item.items) this.place(child, existingGroup);
    else parent.items.push(item);
  }
}

function isItem(value: unknown): boolean {
  if (!isObject(value)) return typeof value === 'string';
  if ('items' in value) return Array.isArray(value.items) && value.items.every(isItem);
  return ['link', 'slug', 'autogenerate'].some((key) => key in value);
}

export function buildSidebar(view: Spec, links: readonly AggregateLink[]): SidebarItem[] {
  const { entries = getDefaultSidebarEntries(view.registry), transform } = view.config.sidebar;
  const sidebar = new SidebarBuilder(view, links)
    .addEntries(entries)
    .addChangelog()
    .addInstructionsGroup()
    .build();
  if (!transform) return sidebar;
  const transformed = runHook('sidebar.transform', () => transform(sidebar));
  if (Array.isArray(transformed) && transformed.every(isItem)) return transformed;
  throw new UsageError(
    'sidebar.transform did not return a sidebar.',
    'Return a list of { label, link } and { label, items }.',
  );
}
