import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { getErrorMessage, MAX_DEPTH, UsageError, type JsonObject } from '@starspec/compiler/base';
import {
  BUNDLE_INDEX_FILE,
  toTableRows,
  type BundleIndex,
  type DocumentIndex,
  type IndexedItem,
} from '@starspec/compiler/core';

const place = z.number().int().min(0);
const texts = z.array(z.string());
const rules = z.record(z.string(), z.looseObject({}));

const indexSchema = z.object({
  version: z.literal(1, 'a newer release of StarSpec wrote it'),
  kinds: rules,
  types: rules,
  documents: z.record(
    z.string(),
    z.looseObject({
      items: z.array(
        z.looseObject({
          kind: z.string(),
          table: z.string(),
          row: z.union([place, z.looseObject({})]),
          parent: place.optional(),
          needs: z.array(place).optional(),
        }),
      ),
      edges: z.array(z.looseObject({ to: z.string(), kind: z.string() })),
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
