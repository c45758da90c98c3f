import type { Library } from './library.js';
import { getLinkIndex } from './links.js';
import { getSearchIndex } from './tools/search.js';

/** Builds the indexes ahead of the first call that needs them. */
export function warmIndexes(library: Library): void {
  getLinkIndex(library);
  getSearchIndex(library);
}
