import { addTo, type Json, type JsonObject } from '@starspec/compiler/base';
import {
  getDefaultAnchor,
  toTableRows,
  type IndexedItem,
  type IndexRules,
} from '@starspec/compiler/core';
import { dropEmptyColumns } from './rows.js';

/** A row of a bundle, with what the index says about it. */
export interface BundleEntry extends Pick<
  IndexedItem,
  'kind' | 'table' | 'anchor' | 'main' | 'rank' | 'skip' | 'omit'
> {
  row: JsonObject;
  /** Its place among the document's items. */
  order: number;
  rules: IndexRules['kinds'][string];
  /** Set when its text is part of the prose around it, so that the bundle has no row for it. */
  inProse: boolean;
  parent?: BundleEntry | undefined;
  children: BundleEntry[];
  needs: BundleEntry[];
}

/** The index covers only documents. An aggregate's rows are a plain list. */
function listPlainItems(bundle: JsonObject): IndexedItem[] {
  return Object.entries(bundle).flatMap(([table, value]) =>
    toTableRows(value).map((values, row) => ({
      kind: table,
      table,
      row,
      anchor: getDefaultAnchor(values),
    })),
  );
}

/** Joins a bundle with its part of the index. */
export class BundleItems {
  readonly entries: BundleEntry[];
  readonly byAnchor = new Map<string, BundleEntry>();
  /** The bundle's values that are not tables. */
  readonly fields = new Map<string, Json>();
  private readonly byAlias = new Map<string, BundleEntry>();

  constructor(bundle: JsonObject, kinds: IndexRules['kinds'], items = listPlainItems(bundle)) {
    for (const [key, value] of Object.entries(bundle)) {
      if (toTableRows(value).length === 0) this.fields.set(key, value);
    }
    this.entries = items.map(({ row, parent, needs, aliases, ...item }, order) => ({
      ...item,
      row: typeof row === 'number' ? ((bundle[item.table] as JsonObject[])[row] ?? {}) : row,
      order,
      rules: (Object.hasOwn(kinds, item.kind) && kinds[item.kind]) || {},
      inProse: typeof row !== 'number',
      children: [],
      needs: [],
    }));
    for (const entry of this.entries) {
      const { parent, needs = [], aliases = [] } = items[entry.order] as IndexedItem;
      entry.parent = this.entries[parent ?? -1];
      entry.parent?.children.push(entry);
      entry.needs = needs.flatMap((place) => this.entries[place] ?? []);
      if (entry.anchor && !this.byAnchor.has(entry.anchor)) this.byAnchor.set(entry.anchor, entry);
      for (const alias of aliases) this.byAlias.set(alias, entry);
    }
  }

  find(anchor: string): BundleEntry | undefined {
    // A convention's ids, such as FR-001, have anchors in lower case.
    const lower = /\d/.test(anchor) ? anchor.toLowerCase() : anchor;
    return this.byAnchor.get(anchor) ?? this.byAlias.get(anchor) ?? this.byAnchor.get(lower);
  }

  /** Lists the rows that stand in no other row. */
  listTopLevel(): BundleEntry[] {
    return this.entries.filter((entry) => !entry.inProse && listWithAncestors(entry).length === 1);
  }
}

/** Returns the entry and the rows around it, innermost first. */
export function listWithAncestors(entry: BundleEntry): BundleEntry[] {
  const entries = [entry];
  for (let { parent } = entry; parent; { parent } = parent)
    if (!parent.inProse) entries.push(parent);
  return entries;
}

/** Returns the entry and the rows in it. What is part of its prose is in its own row already. */
export function listWithDescendants(entry: BundleEntry): BundleEntry[] {
  return [entry, ...entry.children.flatMap(listWithDescendants).filter(({ inProse }) => !inProse)];
}

/** Converts entries of one bundle back into tables, in the bundle's order. */
export function entriesToTables(
  entries: Iterable<BundleEntry>,
  getRow = (entry: BundleEntry): JsonObject => entry.row,
): JsonObject {
  const tables = new Map<string, JsonObject[]>();
  for (const entry of [...entries].sort((a, b) => a.order - b.order))
    addTo(tables, entry.table, getRow(entry));
  return Object.fromEntries([...tables].map(([name, rows]) => [name, dropEmptyColumns(rows)]));
}
