import { extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ModuleCache } from 'jiti';
import { packageRoot } from '../package-root.js';

/** The running package's own API, so that a config needs nothing installed and shares its zod. */
async function ownApi(): Promise<unknown> {
  const bundled = extname(new URL(import.meta.url).pathname) === '.js';
  const path = join(packageRoot(), bundled ? 'lib/api.js' : 'packages/compiler/src/index.ts');
  return import(/* @vite-ignore */ pathToFileURL(path).href);
}

/**
 * Runs a config file afresh, and gives its exports. `imported` gains the project's modules that it
 * loads, also when it throws, so that a watcher can wait for the mend.
 */
export async function importModule(
  filename: string,
  text: string,
  imported: Set<string>,
): Promise<unknown> {
  const [{ createJiti }, api] = await Promise.all([import('jiti'), ownApi()]);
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
  // In its asynchronous mode jiti hands imports to Node, which never loads a module twice.
  return run(false).catch((error: unknown) => {
    const reason = String(error);
    if (reason.startsWith('SyntaxError') && /\bawait\b/.test(reason + text)) return run(true);
    throw error;
  });
}
