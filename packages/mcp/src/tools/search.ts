import { z } from 'zod';
import type { JsonObject } from '@starspec/compiler/base';
import { INSTRUCTION_TYPE } from '@starspec/compiler/core';
import { searchDocuments, searchGuides } from '../search/search-library.js';
import { buildSearchSnippet } from '../search/snippet.js';
import { defineTool } from './tool.js';

export const search = defineTool({
  name: 'search',
  description: 'Finds documents and items by words or a question, best first.',
  input: z.strictObject({
    query: z.string().trim().min(1).max(1000),
    type: z
      .string()
      .max(200)
      .optional()
      .describe('A document type, an item such as requirement, or starspec for guides'),
    limit: z.number().int().min(1).default(10),
  }),
  async run({ query, type, limit }, library): Promise<JsonObject> {
    const kind = type?.toLowerCase();
    const { hits } = await (kind === INSTRUCTION_TYPE
      ? searchGuides(library, query)
      : searchDocuments(
          library,
          query,
          (each) => !kind || each.type === kind || each.kind === kind,
        ));
    const results = hits.slice(0, Math.min(limit, 100)).map(({ passage, terms }) => ({
      ref: passage.ref,
      kind: passage.kind,
      snippet: buildSearchSnippet(passage, new Set(terms)),
    }));
    if (results.length > 0) return { results };
    const other = type ? 'leave out type' : 'set type to starspec to search the guides';
    return { results, note: `Nothing matches. Try other words, or ${other}.` };
  },
});
