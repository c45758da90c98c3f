import { createRequire } from 'node:module';
import type Markdoc from '@markdoc/markdoc';

type Library = typeof Markdoc;

let library: Library | undefined;

/** Loaded at its first use: plain tags around plain sentences do not need it. */
export function markdoc(): Library {
  return (library ??= createRequire(import.meta.url)('@markdoc/markdoc') as Library);
}
