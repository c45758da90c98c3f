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

/**
 * Indexes the documents in the background, ahead of the first search. An error is left for that
 * search to meet again and report.
 */
export function prepareSearch(library: Library, signal: AbortSignal): void {
  const index = library.getShared(createDocumentIndex);
  index.prepare(library.documents, library, signal).catch(() => undefined);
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
  async run({ query, type, limit }, library): Promise<JsonObject> {
    const [index, bundles] =
      type === INSTRUCTION_TYPE
        ? [library.getShared(createGuideIndex), library.guides]
        : [library.getShared(createDocumentIndex), library.documents];
    const hits = await index.search(bundles, library, query, type?.toLowerCase());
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
