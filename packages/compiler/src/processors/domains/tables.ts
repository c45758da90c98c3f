// Finds the tables of all data models, for the foreign keys that lead from one model to another.
import type { Document } from '../../core/document.js';
import type { DocumentTarget, Item } from '../../core/edge.js';
import { groupBy } from '../../core/order.js';
import { getOutline } from '../../core/outline.js';
import { markPure } from '../../core/pure.js';
import type { Spec } from '../../core/spec.js';
import type { DataModel, Table } from './data-model.js';

export const FOREIGN_KEY = 'foreign-key';

export interface DeclaredTable {
  table: Table;
  model: Item<unknown, DataModel | undefined>;
  target: DocumentTarget;
}

export function listModels(spec: Spec, document?: Document): DeclaredTable['model'][] {
  return spec.items<unknown, DataModel | undefined>('model', document);
}

export function listTables(spec: Spec, document?: Document): DeclaredTable[] {
  return listModels(spec, document).flatMap((model) =>
    (model.tag.parsed?.tables ?? []).flatMap((table) => {
      const target = getOutline(model.document).byAnchor.get(table.anchor ?? '');
      return target ? { table, model, target } : [];
    }),
  );
}

/** Call it through `spec.memo`. */
export const indexTablesByName = markPure((spec: Spec) =>
  groupBy(listTables(spec), ({ table }) => table.name),
);

/** Returns the tables that a document's foreign keys lead to, by the names that it gives them. */
export function findForeignTables(document: Document, spec: Spec): Map<string, DeclaredTable> {
  const entries = spec.links(document, undefined, FOREIGN_KEY).flatMap(({ text, target }) => {
    const tables = target?.document ? listTables(spec, target.document) : [];
    const found = tables.find(({ table }) => table.anchor === target?.anchor);
    return found ? [[text, found] as const] : [];
  });
  return new Map(entries);
}
