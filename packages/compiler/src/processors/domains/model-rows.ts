import type { BundleBuilder, RowItem } from '../../render/bundle-builder.js';
import type { DataModel, RelationEnd } from './data-model.js';
import { findForeignTables } from './tables.js';

function listEnabledFlags(settings: Record<string, boolean>): string[] {
  return Object.keys(settings).filter((name) => settings[name]);
}

/** Adds a data model's rows. Each table needs `model`, its columns' enums and its references. */
export function addModelRows(
  { tables, enums, relations, groups, notes }: DataModel,
  model: RowItem,
  bundle: BundleBuilder,
): void {
  const enumItems = new Map(
    enums.map(({ name, values }) => [
      name,
      values.map((): RowItem => ({ kind: 'enum', anchor: false })),
    ]),
  );
  const tableItems = new Map<string, RowItem>();
  for (const { name: table, anchor, note, columns, indexes } of tables) {
    const group = groups.filter((each) => each.tables.includes(table)).map((each) => each.name);
    const needs = [model, ...new Set(columns.flatMap(({ type }) => enumItems.get(type) ?? []))];
    const parent = { kind: 'table', needs, anchor, aliases: anchor === table ? [] : [table] };
    tableItems.set(table, parent);
    bundle.add('tables', { name: table, group, note }, parent);
    for (const { name, type, primary, unique, required, increment, ...rest } of columns) {
      const flags = listEnabledFlags({ pk: primary, unique, required, increment });
      bundle.add(
        'columns',
        { table, name, type, flags, ...rest },
        { kind: 'column', anchor: false, parent },
      );
    }
    for (const { primary, unique, ...rest } of indexes) {
      const flags = listEnabledFlags({ pk: primary, unique });
      bundle.add('indexes', { table, ...rest, flags }, { kind: 'index', anchor: false, parent });
    }
  }
  for (const { name, values } of enums) {
    for (const [place, value] of values.entries()) {
      bundle.add(
        'enums',
        { name, value: value.name, note: value.note },
        enumItems.get(name)?.[place],
      );
    }
  }
  const qualifyColumns = ({ table, columns }: RelationEnd): string[] =>
    columns.map((column) => `${table}.${column}`);
  const foreign = findForeignTables(bundle.document, bundle.spec);
  const getForeignRef = ({ table }: RelationEnd): string | undefined =>
    tableItems.has(table) ? undefined : foreign.get(table)?.target.ref;
  for (const { from, to, ...actions } of relations) {
    const kind = `${from.many ? 'many' : 'one'}-to-${to.many ? 'many' : 'one'}`;
    const item = { kind: 'relation' };
    (tableItems.get(from.table) ?? tableItems.get(to.table))?.needs?.push(item);
    const homes = { fromTable: getForeignRef(from), toTable: getForeignRef(to) };
    bundle.add(
      'refs',
      { from: qualifyColumns(from), to: qualifyColumns(to), kind, ...actions, ...homes },
      item,
    );
  }
  for (const note of notes) bundle.add('notes', note, { kind: 'model-note', anchor: false });
}
