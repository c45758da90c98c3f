import type { Library } from '../library/library.js';
import type { Ranking } from './hit.js';
import type { Passage } from './passages.js';
import { SearchIndex } from './search-index.js';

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

export function searchDocuments(
  library: Library,
  query: string,
  isWanted: (passage: Passage) => boolean = () => true,
): Promise<Ranking> {
  return library.getShared(createDocumentIndex).search(library.documents, library, query, isWanted);
}

/** The guides have an index of their own, so that they never compete with the user's spec. */
export function searchGuides(library: Library, query: string): Promise<Ranking> {
  return library.getShared(createGuideIndex).search(library.guides, library, query, () => true);
}
