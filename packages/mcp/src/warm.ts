import type { Library } from './library.js';
import { linksOf } from './links.js';
import { indexOf } from './tools/search.js';

/** Builds the indexes ahead of the first call that needs them. */
export function warm(library: Library): void {
  linksOf(library);
  indexOf(library);
}
