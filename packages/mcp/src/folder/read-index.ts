import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import {
  formatSeries,
  getErrorMessage,
  isObject,
  MAX_DEPTH,
  UsageError,
  type JsonObject,
} from '@starspec/compiler/base';
import {
  BUNDLE_INDEX_FILE,
  toTableRows,
  type BundleIndex,
  type DocumentIndex,
  type IndexedItem,
} from '@starspec/compiler/core';

const texts = z.array(z.string());
const rules = z.record(z.string(), z.looseObject({}));

/** A large spec has a hundred thousand entries, and an object schema would copy each of them. */
function createListSchema(...textKeys: string[]): z.ZodType {
  const isEntry = (entry: unknown): boolean =>
    isObject(entry) && textKeys.every((key) => typeof entry[key] === 'string');
  return z.custom(
    (list) => Array.isArray(list) && list.every(isEntry),
    `each entry needs ${formatSeries(textKeys, 'and')}`,
  );
}

const indexSchema = z.object({
  version: z.literal(1, 'a newer release of StarSpec wrote it'),
  kinds: rules,
  types: rules,
  documents: z.record(
    z.string(),
    z.looseObject({
      items: createListSchema('kind', 'table'),
      edges: createListSchema('to', 'kind'),
      domains: texts,
      serves: texts,
    }),
  ),
});

/** Whether the index lists each row of the bundle, and no item is its own ancestor. */
function describesBundle({ items }: DocumentIndex, bundle: JsonObject): boolean {
  const rows = items.filter(({ row }) => typeof row === 'number');
  const counts = new Map(
    Object.entries(bundle).map(([table, value]) => [table, toTableRows(value).length]),
  );
  const hasRoot = (item: IndexedItem | undefined, steps: number): boolean =>
    item?.parent === undefined || (steps < MAX_DEPTH && hasRoot(items[item.parent], steps + 1));
  return (
    rows.length === [...counts.values()].reduce((sum, count) => sum + count, 0) &&
    rows.every(({ table, row }) => Number(row) < (counts.get(table) ?? 0)) &&
    items.every((item) => hasRoot(item, 0))
  );
}

/** Reads a folder's index, without the documents whose bundles are gone. Undefined if it has none. */
export function readIndexFile(
  folder: string,
  bundles: ReadonlyMap<string, JsonObject>,
  hint: string,
): BundleIndex | undefined {
  const file = join(folder, BUNDLE_INDEX_FILE);
  if (!existsSync(file)) return undefined;
  let index: BundleIndex;
  try {
    const parsed = indexSchema.safeParse(
      JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, '')),
    );
    const [issue] = parsed.error?.issues ?? [];
    if (issue) throw new Error(`${issue.path.join('.')}: ${issue.message}`);
    index = parsed.data as BundleIndex;
  } catch (error) {
    throw new UsageError(`${file} cannot be read: ${getErrorMessage(error)}`, hint);
  }
  const documents = Object.entries(index.documents).filter(([ref, document]) => {
    const bundle = bundles.get(ref);
    if (!bundle || describesBundle(document, bundle)) return bundle !== undefined;
    // Answering anyway would give one item's text under another's name.
    throw new UsageError(`${file} is not from the same compile as ${ref}.toon.`, hint);
  });
  return { ...index, documents: Object.fromEntries(documents) };
}
