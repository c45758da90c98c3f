import { z } from 'zod';
import { isObject, type JsonObject } from '@starspec/compiler/base';
import { splitRef, toTableRows } from '@starspec/compiler/core';
import { tryLookUp } from '../library/code-places.js';
import { entriesToTables, listWithDescendants } from '../library/items.js';
import type { Library } from '../library/library.js';
import { lookUpId, normaliseId } from '../library/lookup.js';
import { ToolError } from '../library/tool-error.js';
import { defineTool } from './tool.js';

/** These bundles hold states, which have to be as fresh as those of `get_trace`. */
const TRACED_BUNDLES = new Set(['aggregate/trace', 'aggregate/requirements']);

function asksForStates(input: unknown): boolean {
  return (
    isObject(input) && typeof input.id === 'string' && TRACED_BUNDLES.has(normaliseId(input.id))
  );
}

/** `domain/x#rules` is the document's table of that name, unless an item or a heading has it. */
function findTable(id: string, library: Library): JsonObject | undefined {
  const ref = normaliseId(id);
  const [document, name = ''] = splitRef(ref);
  const rows = library.documents.get(document)?.[name];
  const isTable = toTableRows(rows).length > 0 && tryLookUp(ref, library) instanceof ToolError;
  return rows && isTable ? { ref, [name]: rows } : undefined;
}

export const getDocument = defineTool({
  name: 'get_document',
  description: 'One document of the spec, one item of it, or an aggregate such as aggregate/api.',
  input: z.strictObject({
    id: z.string().max(1000).describe('type/id, type/id#item, aggregate/id or a source path'),
  }),
  freshness: (input) => (asksForStates(input) ? 'traced' : undefined),
  run({ id }, library) {
    const table = findTable(id, library);
    if (table) return table;
    const { ref, bundle, entry } = lookUpId(id, library);
    if (!entry) return bundle;
    return {
      ref,
      ...(bundle.source ? { source: bundle.source } : {}),
      ...entriesToTables(listWithDescendants(entry)),
    };
  },
});
