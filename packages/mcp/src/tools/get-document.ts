import { z } from 'zod';
import { entriesToTables, listWithDescendants } from '../library/items.js';
import { lookUpId } from '../library/lookup.js';
import { defineTool } from './tool.js';

export const getDocument = defineTool({
  name: 'get_document',
  description: 'One document of the spec, one item of it, or an aggregate such as aggregate/api.',
  input: z.strictObject({
    id: z.string().max(1000).describe('type/id, type/id#item, aggregate/id or a source path'),
  }),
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
