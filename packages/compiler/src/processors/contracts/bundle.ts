import type { Json, JsonObject } from '../../core/json.js';
import { groupBy } from '../../core/order.js';
import type { BundleBuilder } from '../../render/bundle-builder.js';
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

export function addContract(
  { operations, schemas }: Contract,
  links: readonly ArtifactLink[],
  bundle: BundleBuilder,
): void {
  const byOperation = groupBy(links, ({ from }) => from);
  const tables: Record<string, JsonObject[]> = {
    operations: operations.map(({ anchor: id, verb, name, fields }) =>
      mergeAuthorFields(
        { id, verb, name, ...groupLinksByKind(byOperation.get(id) ?? [], bundle) },
        fields,
      ),
    ),
    inputs: operations.flatMap(({ anchor, inputs }) =>
      inputs.map((row) => mergeAuthorFields({ operation: anchor }, row)),
    ),
    outputs: operations.flatMap(({ anchor, outputs }) =>
      outputs.map((row) => mergeAuthorFields({ operation: anchor }, row)),
    ),
    schemas: schemas.map(({ anchor: id, name, fields }) => mergeAuthorFields({ id, name }, fields)),
    properties: schemas.flatMap(({ anchor, properties }) =>
      properties.map((row) => mergeAuthorFields({ schema: anchor }, row)),
    ),
  };
  for (const [name, rows] of Object.entries(tables))
    bundle.set(name, tabulate(rows, ['name', 'type', 'required']));
}
