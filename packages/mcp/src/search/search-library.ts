import { INSTRUCTION_TYPE } from '@starspec/compiler/core';
import type { Library } from '../library/library.js';
import { SearchIndex, type Hit } from './search-index.js';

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

/** The guides have an index of their own, so that they never compete with the user's spec. */
export function searchLibrary(library: Library, query: string, kind?: string): Promise<Hit[]> {
  return kind === INSTRUCTION_TYPE
    ? library.getShared(createGuideIndex).search(library.guides, library, query, kind)
    : library.getShared(createDocumentIndex).search(library.documents, library, query, kind);
}
