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
const UNANCHORED = new Set(['context', 'properties', 'columns']);

function anchorOf(table: string, row: JsonObject): string | undefined {
  if (UNANCHORED.has(table)) return undefined;
  const requirement = table === 'criteria' && cell(row, 'requirement');
  if (requirement) return `${requirement}/${cell(row, 'id') ?? requirement}`;
  return cell(row, 'anchor', 'id', 'name');
}

/** A bundle's flat tables as the tree of items that they came from. */
export class Contents {
  readonly entries: Entry[] = [];
  readonly byAnchor = new Map<string, Entry>();
  /** All that is no table. */
  readonly fields = new Map<string, Json>();

  constructor(readonly bundle: JsonObject) {
    for (const [table, value] of Object.entries(bundle)) {
      const rows = rowsOf(value);
      if (rows.length === 0) this.fields.set(table, value);
      for (const row of rows) {
        const anchor = anchorOf(table, row);
        const entry = { table, row, order: this.entries.length, anchor, children: [] };
        this.entries.push(entry);
        if (anchor && !this.byAnchor.has(anchor)) this.byAnchor.set(anchor, entry);
      }
    }
    for (const entry of this.entries) {
      const name = cell(entry.row, entry.table === 'criteria' ? 'requirement' : 'parent');
      const parent = name === undefined ? undefined : this.byAnchor.get(name);
      if (!parent || lineOf(parent).includes(entry)) continue;
      entry.parent = parent;
      parent.children.push(entry);
    }
  }

  table(name: string): Entry[] {
    return this.entries.filter((entry) => entry.table === name);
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
export function tablesOf(entries: Iterable<Entry>): JsonObject {
  const tables = new Map<string, JsonObject[]>();
  for (const { table, row } of [...entries].sort((a, b) => a.order - b.order)) {
    addTo(tables, table, row);
  }
  return Object.fromEntries([...tables].map(([name, rows]) => [name, withoutEmptyColumns(rows)]));
}
