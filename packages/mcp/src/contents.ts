import type { Json, JsonObject } from '@starspec/compiler/core/json.js';
import { addTo } from '@starspec/compiler/core/order.js';
import { cell, rowsOf, withoutEmptyColumns } from './rows.js';

/** A row of one of a bundle's tables. */
export interface Entry {
  table: string;
  row: JsonObject;
  /** Its place among all the rows of the bundle. */
  order: number;
  /** What follows `#` in a reference to it. */
  anchor?: string | undefined;
  parent?: Entry | undefined;
  children: Entry[];
}

/** Tables whose rows have names of their own but are no target of a reference. */
const UNANCHORED = new Set([
  'context',
  'columns',
  'indexes',
  'enums',
  'notes',
  'inputs',
  'outputs',
]);

/** The tables that name their parent in another column than `parent`, and where it is found. */
const HOLDERS = new Map<string, Record<string, string>>([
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

function anchorOf(table: string, row: JsonObject): string | undefined {
  if (UNANCHORED.has(table) || (table === 'properties' && row.schema)) return undefined;
  if (typeof row.anchor === 'string') return row.anchor;
  const name = cell(row, 'id', 'name');
  const requirement = table === 'criteria' && cell(row, 'requirement');
  if (requirement) return `${requirement}/${name ?? requirement}`;
  const holder = table === 'properties' && cell(row, 'parent');
  return holder && name ? `${holder}/${name}` : name;
}

/** A bundle's flat tables as the tree of items that they came from. */
export class Contents {
  readonly entries: Entry[] = [];
  readonly byAnchor = new Map<string, Entry>();
  /** All that is no table. */
  readonly fields = new Map<string, Json>();

  constructor(bundle: JsonObject) {
    for (const [table, value] of Object.entries(bundle)) {
      const rows = rowsOf(value);
      if (rows.length === 0) this.fields.set(table, value);
      for (const row of rows) this.add(table, row);
    }
    const byName = new Map<string, Entry>();
    for (const entry of this.entries) {
      for (const key of ['n', 'label', 'name', 'id']) {
        if (entry.row[key]) byName.set(`${entry.table} ${cell(entry.row, key)}`, entry);
      }
    }
    for (const entry of this.entries) {
      const parent = this.parentOf(entry, byName);
      if (!parent || lineOf(parent).includes(entry)) continue;
      entry.parent = parent;
      parent.children.push(entry);
    }
  }

  table(name: string): Entry[] {
    return this.entries.filter((entry) => entry.table === name);
  }

  private add(table: string, row: JsonObject): void {
    const entry: Entry = { table, row, order: this.entries.length, children: [] };
    this.entries.push(entry);
    const anchor = anchorOf(table, row);
    const rival = this.byAnchor.get(anchor ?? '');
    // A database table is no tag, so a term of the same name is what references mean.
    if (!anchor || (rival && rival.table !== 'tables')) return;
    if (rival) rival.anchor = undefined;
    entry.anchor = anchor;
    this.byAnchor.set(anchor, entry);
  }

  private parentOf({ table, row }: Entry, byName: Map<string, Entry>): Entry | undefined {
    for (const [column, holders] of Object.entries(HOLDERS.get(table) ?? {})) {
      if (row[column]) return byName.get(`${holders} ${cell(row, column)}`);
    }
    const name = cell(row, 'parent');
    if (name === undefined) return undefined;
    // What an operation returns has no row of its own, so its properties go with the operation.
    const holder = this.byAnchor.get(name) ?? this.byAnchor.get(name.replace(/\/returns$/, ''));
    // An approach has no id, and goes by its label.
    return holder ?? byName.get(`approaches ${name}`);
  }
}

const cache = new WeakMap<JsonObject, Contents>();

export function contentsOf(bundle: JsonObject): Contents {
  let contents = cache.get(bundle);
  if (!contents) cache.set(bundle, (contents = new Contents(bundle)));
  return contents;
}

/** An entry and those around it, innermost first. */
export function lineOf(entry: Entry): Entry[] {
  return entry.parent ? [entry, ...lineOf(entry.parent)] : [entry];
}

/** An entry and all that it holds. */
export function treeOf(entry: Entry): Entry[] {
  return [entry, ...entry.children.flatMap(treeOf)];
}

/** Some entries of one bundle as tables again, in the bundle's order. */
export function tablesOf(
  entries: Iterable<Entry>,
  reshape?: (table: string, row: JsonObject) => JsonObject,
): JsonObject {
  const tables = new Map<string, JsonObject[]>();
  for (const { table, row } of [...entries].sort((a, b) => a.order - b.order)) {
    addTo(tables, table, reshape?.(table, row) ?? row);
  }
  return Object.fromEntries([...tables].map(([name, rows]) => [name, withoutEmptyColumns(rows)]));
}
