// These libraries are loaded on first use, because many projects never need them and each takes
// tens of milliseconds to load. `import()` is not an option, because the callers are synchronous.
import { createRequire } from 'node:module';
import type Markdoc from '@markdoc/markdoc';
import type matter from 'gray-matter';
import type * as Jsonc from 'jsonc-parser';
import type pluralize from 'pluralize';
import type match from 'picomatch';
import type * as Yaml from 'yaml';
import { IS_BUNDLED } from './package-root.js';

/** The build gives each library that a `libraries.ts` names in this way a file of its own in lib/. */
export function createLazyLoader<T>(name: string): () => T {
  const path = IS_BUNDLED ? `./${name.replaceAll('/', '+')}.cjs` : name;
  let library: T | undefined;
  return () => (library ??= createRequire(import.meta.url)(path) as T);
}

export const loadGrayMatter = createLazyLoader<typeof matter>('gray-matter');
export const loadJsonc = createLazyLoader<typeof Jsonc>('jsonc-parser');
export const loadMarkdoc = createLazyLoader<typeof Markdoc>('@markdoc/markdoc');
export const loadPicomatch = createLazyLoader<typeof match>('picomatch');
export const loadYaml = createLazyLoader<typeof Yaml>('yaml');
export const loadPluralize = createLazyLoader<typeof pluralize>('pluralize');
