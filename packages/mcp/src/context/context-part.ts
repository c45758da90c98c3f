import { groupBy, type Json, type JsonObject } from '@starspec/compiler/base';
import { entriesToTables, type BundleEntry } from '../library/items.js';

/** A piece of one document that is sent whole or not at all. */
export interface ContextPart {
  document: string;
  /**
   * The part's name in the `cut` list: `#item`, a field or a table. A part without a name stands
   * for the whole document.
   */
  name?: string | undefined;
  /**
   * A later part's value for a field replaces an earlier one's, so a long text can be added in
   * steps.
   */
  fields: [string, Json][];
  entries: BundleEntry[];
  /** A one-line summary, which is used when the response has nothing else from the document. */
  summary?: string;
}

function clearOmittedCells({ row, omit }: BundleEntry): JsonObject {
  return omit ? { ...row, ...Object.fromEntries(omit.map((column) => [column, null])) } : row;
}

/** Fields and tables keep the order in which they were selected. Rows keep the bundle's order. */
function buildSection(parts: readonly ContextPart[]): JsonObject {
  const entries = new Set(parts.flatMap((part) => part.entries));
  const tables = entriesToTables(entries, clearOmittedCells);
  return Object.fromEntries(
    parts.flatMap(({ fields, entries: own }) => [
      ...fields,
      ...own.map(({ table }) => [table, tables[table]]),
    ]),
  );
}

/**
 * Builds a section for each document, keyed by its ref and shaped like its bundle, followed by
 * `related`.
 */
export function buildContextSections(parts: readonly ContextPart[]): JsonObject {
  const full = groupBy(
    parts.filter((part) => part.summary === undefined),
    (part) => part.document,
  );
  const related = parts.flatMap(({ document: ref, summary: tldr }) =>
    tldr === undefined || full.has(ref) ? [] : { ref, tldr },
  );
  return {
    ...Object.fromEntries([...full].map(([document, own]) => [document, buildSection(own)])),
    ...(related.length > 0 && { related }),
  };
}
