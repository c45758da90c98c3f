import { z } from 'zod';
import type { JsonObject } from '@starspec/compiler/base';
import { INSTRUCTION_TYPE } from '@starspec/compiler/core';
import type { Library } from '../library/library.js';
import { SearchIndex } from '../search/search-index.js';
import { buildSearchSnippet } from '../search/snippet.js';
import { defineTool } from './tool.js';

// These are two separate functions because each is the cache key of its own index.
const createDocumentIndex = (): SearchIndex => new SearchIndex();
const createGuideIndex = (): SearchIndex => new SearchIndex();

export function getSearchIndex(library: Library, type?: string): SearchIndex {
  return type === INSTRUCTION_TYPE
    ? library.getShared(createGuideIndex).update(library.guides, library)
    : library.getShared(createDocumentIndex).update(library.documents, library);
}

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
  run({ query, type, limit }, library): JsonObject {
    const hits = getSearchIndex(library, type).search(query, type?.toLowerCase());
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
