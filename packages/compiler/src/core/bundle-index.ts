// The format of `index.json`, which says what each row of the bundles is. docs/output.md describes it.
import type { DocumentRules, ItemRules } from './context-rules.js';
import { isObject, scalarToText, type Json, type JsonObject } from './json.js';
import { loadPluralize } from './libraries.js';
import type { Registry } from './registry.js';

export const BUNDLE_INDEX_FILE = 'index.json';

export interface IndexedItem {
  /** The name of its tag, or what else it is, such as `scenario`. */
  kind: string;
  table: string;
  /** Its place in the bundle's table. An item whose text is part of the prose has its row here. */
  row: number | JsonObject;
  /** What follows `#` in a reference to it. */
  anchor?: string;
  /** The anchors of its parts that have no id, such as an operation's `returns`, or a table's name. */
  aliases?: string[];
  /** The place of its parent among the document's items. */
  parent?: number;
  /** The places of the items that it cannot be understood without. */
  needs?: number[];
  /** The ref of its main declaration, if it repeats one in another document. */
  main?: string;
  /** What the functions of its `context` declaration returned for its row. */
  rank?: number;
  skip?: true;
  omit?: string[];
}

export interface IndexedEdge {
  /** The anchor that it starts at, unless that is the whole document. */
  from?: string;
  /** The place of the innermost item that holds the reference, which may have no anchor. */
  item?: number;
  to: string;
  kind: string;
}

export interface DocumentIndex {
  items: IndexedItem[];
  edges: IndexedEdge[];
  /** The refs of the domains that it belongs to. A domain belongs to itself. */
  domains: string[];
  /** The refs of the documents whose requirements it is there for. */
  serves: string[];
  /** Set for a Gherkin file, whose scenarios are the criteria of the feature that it is linked with. */
  scenarios?: true;
  /** The paths of the other files that it is made of. */
  parts?: string[];
}

export interface IndexRules {
  /** By the kind of item. `identity` is the column that holds its name. */
  kinds: Record<string, ItemRules & { identity?: string }>;
  types: Record<string, DocumentRules>;
}

export interface BundleIndex extends IndexRules {
  version: 1;
  documents: Record<string, DocumentIndex>;
}

/** The bundles of one compile by ref, with their index. */
export interface BundleSet {
  bundles: ReadonlyMap<string, JsonObject>;
  index: BundleIndex;
}

/** Returns no rows if the value is not a table. */
export function toTableRows(value: Json | undefined): JsonObject[] {
  return Array.isArray(value) && value.every(isObject) ? value : [];
}

/** A row that no declaration describes, such as one of a YAML file, is named by its `id` or `name`. */
export function getDefaultAnchor(row: JsonObject): string | undefined {
  return scalarToText(row.id) ?? scalarToText(row.name);
}

/** Such a row is of the kind of the tag that has this table, or else of the table's singular. */
export function getDefaultKind(table: string, registry: Registry): string {
  const tag = [...registry.tags.values()].find(({ bundlePath }) => bundlePath === table);
  return tag?.name ?? (table.endsWith('s') ? loadPluralize().singular(table) : table);
}

/** The declarations' rules as plain data. Their functions are applied by `applyRowRules`. */
export function collectIndexRules(registry: Registry): IndexRules {
  const kinds: IndexRules['kinds'] = {};
  for (const name of [...registry.itemKinds.keys(), ...registry.tags.keys()]) {
    const { rank, skip, omit, ...rules } = registry.getItemContext(name) ?? {};
    const when = rules.when ?? (registry.tags.has(name) ? ['referring'] : []);
    kinds[name] = { ...rules, when, identity: registry.identityOf(name) };
  }
  const types: IndexRules['types'] = {};
  for (const { name, context: { serves, ...rules } = {} } of registry.types.values())
    types[name] = rules;
  return { kinds, types };
}

export function applyRowRules(item: IndexedItem, row: JsonObject, registry: Registry): void {
  const context = registry.getItemContext(item.kind);
  if (!context) return;
  const rank = context.rank?.(row);
  const omit = context.omit?.(row).filter((column) => (row[column] ?? null) !== null);
  if (rank) item.rank = rank;
  if (context.skip?.(row)) item.skip = true;
  if (omit?.length) item.omit = omit;
}

/**
 * These keys have the same meaning in every bundle, so they are reserved even in a bundle that
 * lacks them.
 */
export const RESERVED_BUNDLE_KEYS = new Set([
  'type',
  'id',
  'title',
  'source',
  'status',
  'tldr',
  'context',
]);
