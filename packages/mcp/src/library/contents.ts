import { addTo, type Json, type JsonObject } from '@starspec/compiler/base';
import { dropEmptyColumns, getCell, toTableRows } from './rows.js';

/** A row of one of a bundle's tables. */
export interface BundleEntry {
  table: string;
  row: JsonObject;
  /** The row's index among all the rows of the bundle. */
  order: number;
  /** The text after `#` in a reference to this row. */
  anchor?: string | undefined;
  parent?: BundleEntry | undefined;
  children: BundleEntry[];
}

/** The rows of these tables have names, but a reference cannot point at them. */
const UNANCHORED = new Set([
  'context',
  'columns',
  'indexes',
  'enums',
  'notes',
  'inputs',
  'outputs',
]);

/**
 * For tables that name their parent in a column other than `parent`, maps that column to the
 * parent's table.
 */
const PARENT_COLUMNS = new Map<string, Record<string, string>>([
  ['criteria', { requirement: 'requirements' }],
  ['steps', { path: 'paths', phase: 'phases' }],
  ['branches', { step: 'steps' }],
  ['paths', { step: 'steps' }],
  ['columns', { table: 'tables' }],
  ['indexes', { table: 'tables' }],
  ['inputs', { operation: 'operations' }],
  ['outputs', { operation: 'operations' }],
  ['properties', { schema: 'schemas' }],
  ['scenarios', { rule: 'rules' }],
  ['elements', { surface: 'surfaces' }],
  ['triggers', { surface: 'surfaces' }],
  ['spotlights', { stop: 'stops' }],
]);

function getRowAnchor(table: string, row: JsonObject): string | undefined {
  if (UNANCHORED.has(table) || (table === 'properties' && row.schema)) return undefined;
  if (typeof row.anchor === 'string') return row.anchor;
  const name = getCell(row, 'id', 'name');
  const requirement = table === 'criteria' && getCell(row, 'requirement');
  if (requirement) return `${requirement}/${name ?? requirement}`;
  const owner = table === 'properties' && getCell(row, 'parent');
  return owner && name ? `${owner}/${name}` : name;
}

/** Rebuilds the tree of items from a bundle's flat tables. */
export class BundleContents {
  readonly entries: BundleEntry[] = [];
  readonly byAnchor = new Map<string, BundleEntry>();
  /** The bundle's values that are not tables. */
  readonly fields = new Map<string, Json>();

  constructor(bundle: JsonObject) {
    for (const [table, value] of Object.entries(bundle)) {
      const rows = toTableRows(value);
      if (rows.length === 0) this.fields.set(table, value);
      for (const row of rows) this.add(table, row);
    }
    const byName = new Map<string, BundleEntry>();
    for (const entry of this.entries) {
      for (const key of ['n', 'label', 'name', 'id']) {
        if (entry.row[key]) byName.set(`${entry.table} ${getCell(entry.row, key)}`, entry);
      }
    }
    for (const entry of this.entries) {
      const parent = this.findParent(entry, byName);
      if (!parent || listWithAncestors(parent).includes(entry)) continue;
      entry.parent = parent;
      parent.children.push(entry);
    }
  }

  table(name: string): BundleEntry[] {
    return this.entries.filter((entry) => entry.table === name);
  }

  private add(table: string, row: JsonObject): void {
    const entry: BundleEntry = { table, row, order: this.entries.length, children: [] };
    this.entries.push(entry);
    const anchor = getRowAnchor(table, row);
    const existing = this.byAnchor.get(anchor ?? '');
    // A database table is not a tag, so a reference means the term with the same name, if there is
    // one.
    if (!anchor || (existing && existing.table !== 'tables')) return;
    if (existing) existing.anchor = undefined;
    entry.anchor = anchor;
    this.byAnchor.set(anchor, entry);
  }

  private findParent(
    { table, row }: BundleEntry,
    byName: Map<string, BundleEntry>,
  ): BundleEntry | undefined {
    for (const [column, parentTable] of Object.entries(PARENT_COLUMNS.get(table) ?? {})) {
      if (row[column]) return byName.get(`${parentTable} ${getCell(row, column)}`);
    }
    const name = getCell(row, 'parent');
    if (name === undefined) return undefined;
    // An operation's `returns` has no row of its own, so its properties belong to the operation.
    const owner = this.byAnchor.get(name) ?? this.byAnchor.get(name.replace(/\/returns$/, ''));
    // An approach has no id, so it is looked up by its label.
    return owner ?? byName.get(`approaches ${name}`);
  }
}

const cache = new WeakMap<JsonObject, BundleContents>();

export function getBundleContents(bundle: JsonObject): BundleContents {
  let contents = cache.get(bundle);
  if (!contents) cache.set(bundle, (contents = new BundleContents(bundle)));
  return contents;
}

/** Returns the entry and its ancestors, innermost first. */
export function listWithAncestors(entry: BundleEntry): BundleEntry[] {
  return entry.parent ? [entry, ...listWithAncestors(entry.parent)] : [entry];
}

export function listWithDescendants(entry: BundleEntry): BundleEntry[] {
  return [entry, ...entry.children.flatMap(listWithDescendants)];
}

/** Converts entries of one bundle back into tables, in the bundle's order. */
export function entriesToTables(
  entries: Iterable<BundleEntry>,
  reshape?: (table: string, row: JsonObject) => JsonObject,
): JsonObject {
  const tables = new Map<string, JsonObject[]>();
  for (const { table, row } of [...entries].sort((a, b) => a.order - b.order)) {
    addTo(tables, table, reshape?.(table, row) ?? row);
  }
  return Object.fromEntries([...tables].map(([name, rows]) => [name, dropEmptyColumns(rows)]));
}
