import type { Library } from '../library/library.js';
import { getSearchIndex } from './search.js';

/** Builds the indexes ahead of the first call that needs them. */
export function warmIndexes(library: Library): void {
  void library.links;
  getSearchIndex(library);
}
