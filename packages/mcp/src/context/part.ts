import type { Json, JsonObject } from '@starspec/compiler/core/json.js';
import { groupBy } from '@starspec/compiler/core/order.js';
import { humanise } from '@starspec/compiler/core/words.js';
import { tablesOf, type Entry } from '../contents.js';

/** A piece of one document that is sent whole or not at all. */
export interface Part {
  document: string;
  /** What `cut` calls it: `#item`, a field or a table. Without a name it stands for the document. */
  name?: string | undefined;
  /** A later part's value for a field replaces an earlier one's, so a long text can grow. */
  fields: [string, Json][];
  entries: Entry[];
  /** The document in a line, for when the answer has nothing else of it. */
  summary?: string;
}

/** Without the cells that only colour a page, or that say what goes without saying. */
function lean(table: string, row: JsonObject): JsonObject {
  if (table === 'phases') return { ...row, style: null };
  if (table === 'rules' && row.realm === 'global') return { ...row, realm: null };
  if (table === 'terms' && row.label === humanise(String(row.id))) return { ...row, label: null };
  return table === 'criteria' && row.id === row.requirement ? { ...row, id: null } : row;
}

/** Fields and tables stand in the order that they were chosen, and rows in the bundle's. */
function sectionOf(parts: readonly Part[]): JsonObject {
  const entries = new Set(parts.flatMap((part) => part.entries));
  const tables = tablesOf(entries, lean);
  return Object.fromEntries(
    parts.flatMap(({ fields, entries: own }) => [
      ...fields,
      ...own.map(({ table }) => [table, tables[table]]),
    ]),
  );
}

/** A section for each document, keyed by its ref and shaped like its bundle, and then `related`. */
export function sectionsOf(parts: readonly Part[]): JsonObject {
  const full = groupBy(
    parts.filter((part) => part.summary === undefined),
    (part) => part.document,
  );
  const related = parts.flatMap(({ document: ref, summary: tldr }) =>
    tldr === undefined || full.has(ref) ? [] : { ref, tldr },
  );
  return {
    ...Object.fromEntries([...full].map(([document, own]) => [document, sectionOf(own)])),
    ...(related.length > 0 && { related }),
  };
}
