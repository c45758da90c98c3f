import { loadConfig } from '@starspec/compiler/config';
import type { Config } from '@starspec/compiler/core';
import { prepareSearch, type LibraryGetter } from '@starspec/mcp';
import type { LibraryFlags } from '../flags/types.js';
import { LiveLibrary } from './live-library.js';
import { loadPrebuiltLibrary } from './prebuilt.js';

/** Supplies `serve` with the current library and config. */
export interface LibraryProvider {
  library: LibraryGetter;
  config(): Config;
  /** Rejects when the provider can no longer follow edits. It never resolves. */
  crashed: Promise<never>;
  close(): Promise<void>;
}

async function openPrebuiltProvider(flags: LibraryFlags, folder: string): Promise<LibraryProvider> {
  const { config } = await loadConfig(flags);
  const library = await loadPrebuiltLibrary(folder, flags.root);
  const indexing = new AbortController();
  prepareSearch(library, indexing.signal);
  return {
    library: () => library,
    config: () => config,
    crashed: new Promise(() => undefined),
    close: async () => indexing.abort(),
  };
}

async function openWatchingProvider(
  flags: LibraryFlags,
  stdout: NodeJS.WriteStream,
): Promise<LibraryProvider> {
  const indexing = new AbortController();
  let config: Config;
  const live = new LiveLibrary({
    task: { command: 'serve', flags, serves: true },
    stdout,
    onCompile(latest, library) {
      config = latest;
      if (library) prepareSearch(library, indexing.signal);
    },
  });
  const close = (): Promise<void> => {
    indexing.abort();
    return live.close();
  };
  try {
    await live.start();
  } catch (error) {
    await close();
    throw error;
  }
  return {
    library: (freshness) => live.getLibrary(freshness),
    config: () => config,
    crashed: live.crashed,
    close,
  };
}

/** `stdout` receives what the config and the plugins print while the sources are compiled. */
export function openLibraryProvider(
  flags: LibraryFlags,
  stdout: NodeJS.WriteStream,
): Promise<LibraryProvider> {
  return flags.bundles === undefined
    ? openWatchingProvider(flags, stdout)
    : openPrebuiltProvider(flags, flags.bundles);
}
