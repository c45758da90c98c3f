import type { Json, JsonObject } from '@starspec/compiler/core/json.js';
import { groupBy } from '@starspec/compiler/core/order.js';
import { tablesOf, type Entry } from '../contents.js';

/** A piece of one document that is sent whole or not at all. */
export interface Part {
  document: string;
  /** What `cut` calls it: `#item`, a field or a table. Without a name it stands for the document. */
  name?: string | undefined;
  /** A later part's value for a field replaces an earlier one's, so a long text can grow. */
  fields: [string, Json][];
  entries: Entry[];
}

/** One section for each document, keyed by its ref and shaped like its bundle. */
export function sectionsOf(parts: readonly Part[]): JsonObject {
  const sections = [...groupBy(parts, (part) => part.document)].map(([document, own]) => [
    document,
    {
      ...Object.fromEntries(own.flatMap((part) => part.fields)),
      ...tablesOf(new Set(own.flatMap((part) => part.entries))),
    },
  ]);
  return Object.fromEntries(sections);
}
