import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ModuleCache } from 'jiti';
import { findPackageRoot, IS_BUNDLED } from '../core/package-root.js';

/**
 * Imports the API of the running package, so that a config needs nothing installed and uses the
 * same copy of zod.
 */
async function importOwnApi(): Promise<unknown> {
  const path = join(
    findPackageRoot(),
    IS_BUNDLED ? 'lib/api.js' : 'packages/compiler/src/index.ts',
  );
  return import(/* @vite-ignore */ pathToFileURL(path).href);
}

/**
 * Runs a config file without caching and returns its exports. The modules that it loads are added
 * to `imported` even when it throws, so that a watcher can wait for a fix.
 */
export async function importModule(
  filename: string,
  text: string,
  imported: Set<string>,
): Promise<unknown> {
  const [{ createJiti }, api] = await Promise.all([import('jiti'), importOwnApi()]);
  const jiti = createJiti(filename, {
    moduleCache: false,
    interopDefault: true,
    virtualModules: { starspec: api, '@starspec/compiler': api },
  });
  const run = async (async: boolean): Promise<unknown> => {
    const cache: ModuleCache = {};
    try {
      return await jiti.evalModule(text, { filename, cache, async, forceTranspile: true });
    } finally {
      for (const path of Object.keys(cache)) {
        imported.add(path);
      }
    }
  };
  // The synchronous mode is tried first, because in asynchronous mode jiti hands imports to Node,
  // which never reloads a module.
  return run(false).catch((error: unknown) => {
    const reason = String(error);
    if (reason.startsWith('SyntaxError') && /\bawait\b/.test(reason + text)) return run(true);
    throw error;
  });
}
