import { createRequire } from 'node:module';
import { IS_BUNDLED } from './package-root.js';

/** The build gives each library that a `libraries.ts` names in this way a file of its own in lib/. */
export function createLazyLoader<T>(name: string): () => T {
  const path = IS_BUNDLED ? `./${name.replaceAll('/', '+')}.cjs` : name;
  let library: T | undefined;
  return () => (library ??= createRequire(import.meta.url)(path) as T);
}
