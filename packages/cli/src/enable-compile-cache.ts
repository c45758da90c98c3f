import Module from 'node:module';
import { join } from 'node:path';
import { findCodeCache } from '@starspec/compiler/base';

/**
 * Lets V8 reuse the bytecode of an earlier run for the modules that are loaded from here on. Node
 * can do this from 22.8.
 */
export function enableCompileCache(): void {
  const { enableCompileCache: enable } = Module as { enableCompileCache?: (dir: string) => void };
  const folder = enable && findCodeCache();
  if (folder) enable(join(folder, 'v8'));
}
