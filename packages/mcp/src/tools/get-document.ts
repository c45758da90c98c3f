import { z } from 'zod';
import { isObject } from '@starspec/compiler/base';
import { entriesToTables, listWithDescendants } from '../library/items.js';
import { lookUpId, normaliseId } from '../library/lookup.js';
import { defineTool } from './tool.js';

/** These bundles hold states, which have to be as fresh as those of `get_trace`. */
const TRACED_BUNDLES = new Set(['aggregate/trace', 'aggregate/requirements']);

function asksForStates(input: unknown): boolean {
  return (
    isObject(input) && typeof input.id === 'string' && TRACED_BUNDLES.has(normaliseId(input.id))
  );
}

export const getDocument = defineTool({
  name: 'get_document',
  description: 'One document of the spec, one item of it, or an aggregate such as aggregate/api.',
  input: z.strictObject({
    id: z.string().max(1000).describe('type/id, type/id#item, aggregate/id or a source path'),
  }),
  freshness: (input) => (asksForStates(input) ? 'traced' : undefined),
  run({ id }, library) {
    const { ref, bundle, entry } = lookUpId(id, library);
    if (!entry) return bundle;
    return {
      ref,
      ...(bundle.source ? { source: bundle.source } : {}),
      ...entriesToTables(listWithDescendants(entry)),
    };
  },
});
