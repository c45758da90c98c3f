import { scalarToText, splitIntoNames, type Json, type JsonObject } from '../../core/json.js';
import { groupBy } from '../../core/order.js';
import type { BundleBuilder, RowItem } from '../../render/bundle-builder.js';
import { groupLinksByKind, tabulate, type ArtifactLink } from '../artifacts/index.js';
import type { Contract } from './readers/contract-model.js';

function omitUndefined(row: Record<string, Json | undefined>): JsonObject {
  return Object.fromEntries(
    Object.entries(row).flatMap(([key, value]) => (value === undefined ? [] : [[key, value]])),
  );
}

/**
 * Appends the author's fields to the built-in columns in `own`. A field whose key clashes with a
 * built-in column is renamed to `(key)`.
 */
function mergeAuthorFields(own: Record<string, Json | undefined>, fields: JsonObject): JsonObject {
  const renamed = Object.entries(fields).map(
    ([key, value]) => [own[key] === undefined ? key : `(${key})`, value] as const,
  );
  return { ...omitUndefined(own), ...Object.fromEntries(renamed) };
}

const TABLES = ['operations', 'inputs', 'outputs', 'schemas', 'properties'];

export function addContract(
  { operations, schemas }: Contract,
  links: readonly ArtifactLink[],
  bundle: BundleBuilder,
): void {
  const byOperation = groupBy(links, ({ from }) => from);
  const tables = new Map<string, { row: JsonObject; item: RowItem }[]>(
    TABLES.map((table) => [table, []]),
  );
  const schemaItems = schemas.map(({ anchor }): RowItem => ({ kind: 'schema', anchor }));
  const schemasByName = new Map(schemas.map(({ name }, place) => [name, schemaItems[place]]));
  /** A row names schemas in its types and its prose, and its operation or schema needs those. */
  const addRow = (table: string, row: JsonObject, item: RowItem): void => {
    tables.get(table)?.push({ row, item });
    const owner = item.parent ?? item;
    const type = scalarToText(row.type)?.replace(/(?:\[\])+$/, '') ?? '';
    const named = [type, ...splitIntoNames(row)].flatMap((name) => schemasByName.get(name) ?? []);
    owner.needs = [...new Set([...(owner.needs ?? []), ...named])].filter((each) => each !== owner);
  };

  for (const { anchor: id, verb, name, fields, inputs, outputs } of operations) {
    const parent = { kind: 'operation', anchor: id };
    const own = { id, verb, name, ...groupLinksByKind(byOperation.get(id) ?? [], bundle) };
    addRow('operations', mergeAuthorFields(own, fields), parent);
    for (const row of inputs)
      addRow('inputs', mergeAuthorFields({ operation: id }, row), {
        kind: 'input',
        anchor: false,
        parent,
      });
    for (const row of outputs)
      addRow('outputs', mergeAuthorFields({ operation: id }, row), {
        kind: 'output',
        anchor: false,
        parent,
      });
  }
  for (const [place, { anchor: id, name, fields, properties }] of schemas.entries()) {
    const parent = schemaItems[place] as RowItem;
    addRow('schemas', mergeAuthorFields({ id, name }, fields), parent);
    for (const row of properties)
      addRow('properties', mergeAuthorFields({ schema: id }, row), {
        kind: 'property',
        anchor: false,
        parent,
      });
  }
  for (const [table, entries] of tables) {
    const rows = tabulate(
      entries.map(({ row }) => row),
      ['name', 'type', 'required'],
    );
    bundle.setTable(
      table,
      rows,
      entries.map(({ item }) => item),
    );
  }
}
