// Loaded at their first use, since many projects never need them and each costs tens of
// milliseconds. `import()` will not do, because their callers cannot wait.
import { createRequire } from 'node:module';
import type Markdoc from '@markdoc/markdoc';
import type matter from 'gray-matter';
import type * as Jsonc from 'jsonc-parser';
import type match from 'picomatch';
import type * as Yaml from 'yaml';

export function onDemand<T>(name: string): () => T {
  let library: T | undefined;
  return () => (library ??= createRequire(import.meta.url)(name) as T);
}

export const grayMatter = onDemand<typeof matter>('gray-matter');
export const jsonc = onDemand<typeof Jsonc>('jsonc-parser');
export const markdoc = onDemand<typeof Markdoc>('@markdoc/markdoc');
export const picomatch = onDemand<typeof match>('picomatch');
export const yaml = onDemand<typeof Yaml>('yaml');
