import { formatErrorText } from '@starspec/compiler/base';
import { loadConfig } from '@starspec/compiler/config';
import type { Config } from '@starspec/compiler/core';
import { warmIndexes, type LibraryGetter } from '@starspec/mcp';
import type { LibraryFlags } from '../flags/types.js';
import { loadPrebuiltLibrary } from './prebuilt.js';

/** Supplies `serve` with the current library and config. */
export interface LibraryProvider {
  library: LibraryGetter;
  config(): Config;
  close(): Promise<void>;
}

async function openPrebuiltProvider(flags: LibraryFlags, folder: string): Promise<LibraryProvider> {
  const { config } = await loadConfig(flags);
  const library = await loadPrebuiltLibrary(folder, flags.root);
  warmIndexes(library);
  return { library: () => library, config: () => config, close: () => Promise.resolve() };
}

async function openWatchingProvider(flags: LibraryFlags): Promise<LibraryProvider> {
  const [{ watchProject }, { annotate }, { LiveLibrary }] = await Promise.all([
    import('@starspec/compiler/watch'),
    import('@starspec/trace/annotate'),
    import('./live-library.js'),
  ]);
  const live = new LiveLibrary(() => watch.catchUp());
  let config: Config;
  const onError = (error: unknown): void => {
    live.fail(error);
    process.stderr.write(formatErrorText(error));
  };
  const watch = await watchProject({ ...flags, onError }, async (project) => {
    const spec = await project.load();
    await annotate(spec);
    config = spec.config;
    live.update(spec);
    warmIndexes(await live.getLibrary());
  });
  return {
    library: (freshness) => live.getLibrary(freshness),
    config: () => config,
    close: () => watch.close(),
  };
}

export function openLibraryProvider(flags: LibraryFlags): Promise<LibraryProvider> {
  return flags.bundles === undefined
    ? openWatchingProvider(flags)
    : openPrebuiltProvider(flags, flags.bundles);
}
