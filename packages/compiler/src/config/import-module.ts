import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Jiti from 'jiti';
import { findCodeCache } from '../core/code-cache.js';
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
 * Runs a config file afresh and returns its exports. The modules that it loads are added
 * to `imported` even when it throws, so that a watcher can wait for a fix.
 */
export async function importModule(
  filename: string,
  text: string,
  imported: Set<string>,
): Promise<unknown> {
  const api = await importOwnApi();
  // Importing jiti would make Node scan all of it for its exports.
  const { createJiti } = createRequire(import.meta.url)('jiti') as typeof Jiti;
  const codeCache = findCodeCache();
  const jiti = createJiti(filename, {
    moduleCache: false,
    // Babel is loaded only for a module whose text is not in this cache. Left to itself, jiti would
    // keep the cache in the project, where `check` must write nothing.
    fsCache: codeCache === undefined ? false : join(codeCache, 'config'),
    interopDefault: true,
    virtualModules: { starspec: api, '@starspec/compiler': api },
  });
  const run = async (async: boolean): Promise<unknown> => {
    const cache: Jiti.ModuleCache = {};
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
