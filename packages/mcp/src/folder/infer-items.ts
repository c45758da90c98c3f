// Version 1 of the bundles first shipped without an index. For such a folder, the items are worked
// out from the tables that the built-in tags wrote then. Nothing here follows later tags.
import { groupBy, splitIntoNames, type JsonObject } from '@starspec/compiler/base';
import {
  applyRowRules,
  getDefaultAnchor,
  getDefaultKind,
  toTableRows,
  type IndexedItem,
  type Registry,
} from '@starspec/compiler/core';
import { getCell } from '../library/rows.js';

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

/** For each table that names its parent in another column than `parent`, the parent's table. */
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

export interface InferredRow {
  item: IndexedItem;
  values: JsonObject;
  place: number;
}

function inferAnchor(table: string, row: JsonObject): string | undefined {
  if (UNANCHORED.has(table) || (table === 'properties' && row.schema)) return undefined;
  if (typeof row.anchor === 'string') return row.anchor;
  const name = getDefaultAnchor(row);
  const requirement = table === 'criteria' && getCell(row, 'requirement');
  if (requirement) return `${requirement}/${name ?? requirement}`;
  const owner = table === 'properties' && getCell(row, 'parent');
  return owner && name ? `${owner}/${name}` : name;
}

/** Database tables go last, since references mean the term where one has the same name. */
function inferAnchors(rows: readonly InferredRow[]): Map<string, InferredRow> {
  const byAnchor = new Map<string, InferredRow>();
  const isTable = ({ item }: InferredRow): number => Number(item.table === 'tables');
  for (const row of rows.toSorted((a, b) => isTable(a) - isTable(b))) {
    const anchor = inferAnchor(row.item.table, row.values);
    if (!anchor || byAnchor.has(anchor)) continue;
    row.item.anchor = anchor;
    if (row.item.table === 'operations') row.item.aliases = [`${anchor}/returns`];
    byAnchor.set(anchor, row);
  }
  return byAnchor;
}

function inferParents(rows: readonly InferredRow[], byAnchor: Map<string, InferredRow>): void {
  const byName = new Map<string, InferredRow>();
  for (const row of rows) {
    for (const key of ['n', 'label', 'name', 'id']) {
      if (row.values[key]) byName.set(`${row.item.table} ${getCell(row.values, key)}`, row);
    }
  }
  const findParent = ({ item, values }: InferredRow): InferredRow | undefined => {
    for (const [column, table] of Object.entries(PARENT_COLUMNS.get(item.table) ?? {})) {
      if (values[column]) return byName.get(`${table} ${getCell(values, column)}`);
    }
    const name = getCell(values, 'parent');
    if (name === undefined) return undefined;
    // An approach has no id, so it is looked up by its label.
    return (
      byAnchor.get(name) ??
      byAnchor.get(name.replace(/\/returns$/, '')) ??
      byName.get(`approaches ${name}`)
    );
  };
  const isWithin = (row: InferredRow | undefined, outer: InferredRow): boolean =>
    row !== undefined && (row === outer || isWithin(rows[row.item.parent ?? -1], outer));
  for (const row of rows) {
    const parent = findParent(row);
    if (parent && !isWithin(parent, row)) row.item.parent = parent.place;
  }
}

/** An operation or a schema needs the schemas that it names, and a table its enums and references. */
function inferNeeds(rows: readonly InferredRow[]): void {
  const tables = groupBy(rows, ({ item }) => item.table);
  const byName = (table: string): Map<string | undefined, InferredRow[]> =>
    groupBy(tables.get(table) ?? [], ({ values }) => getCell(values, 'name'));
  const [schemas, enums] = [byName('schemas'), byName('enums')];
  const refs = groupBy(tables.get('refs') ?? [], ({ values }) =>
    getCell(values, 'from')?.replace(/\.[^.\s]*(\s.*)?$/, ''),
  );
  for (const { item, values } of rows) {
    const needed = [
      ...(schemas.size > 0
        ? splitIntoNames(values).flatMap((name) => schemas.get(name) ?? [])
        : []),
      ...(item.table === 'columns' ? (enums.get(getCell(values, 'type')) ?? []) : []),
      ...(item.table === 'tables'
        ? [...(tables.get('models') ?? []), ...(refs.get(getCell(values, 'name')) ?? [])]
        : []),
    ];
    const owner = rows[item.parent ?? -1]?.item ?? item;
    if (needed.length > 0) (owner.needs ??= []).push(...needed.map(({ place }) => place));
  }
}

export function inferItems(bundle: JsonObject, registry: Registry): InferredRow[] {
  const rows: InferredRow[] = [];
  for (const [table, value] of Object.entries(bundle)) {
    const all = toTableRows(value);
    const kind = all.length > 0 ? getDefaultKind(table, registry) : table;
    for (const [row, values] of all.entries()) {
      const item = { kind, table, row };
      applyRowRules(item, values, registry);
      rows.push({ item, values, place: rows.length });
    }
  }
  inferParents(rows, inferAnchors(rows));
  inferNeeds(rows);
  return rows;
}
