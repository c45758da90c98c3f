import { loadConfig } from '@starspec/compiler/config/load.js';
import type { Config } from '@starspec/compiler/core/config.js';
import { errorText } from '@starspec/compiler/error-text.js';
import { warm } from '@starspec/mcp/warm.js';
import type { CurrentLibrary } from '@starspec/mcp/tools/tool.js';
import type { LibraryFlags } from '../declarations/agents.js';
import { prebuiltLibrary } from './prebuilt.js';

/** What `serve` answers from. */
export interface Feed {
  library: CurrentLibrary;
  config(): Config;
  close(): Promise<void>;
}

async function prebuiltFeed(flags: LibraryFlags, folder: string): Promise<Feed> {
  const { config } = await loadConfig(flags);
  const library = prebuiltLibrary(folder, flags.root);
  warm(library);
  return { library: () => library, config: () => config, close: () => Promise.resolve() };
}

async function watchedFeed(flags: LibraryFlags): Promise<Feed> {
  const [{ watchProject }, { annotate }, { LiveLibrary }] = await Promise.all([
    import('@starspec/compiler/watch.js'),
    import('@starspec/trace/annotate.js'),
    import('./live-library.js'),
  ]);
  const live = new LiveLibrary(() => watch.catchUp());
  let config: Config;
  const onError = (error: unknown): void => {
    live.fail(error);
    process.stderr.write(errorText(error));
  };
  const watch = await watchProject({ ...flags, onError }, async (project) => {
    const spec = await project.load();
    await annotate(spec);
    config = spec.config;
    live.update(spec);
    warm(await live.current());
  });
  return {
    library: (freshness) => live.current(freshness),
    config: () => config,
    close: () => watch.close(),
  };
}

export function openFeed(flags: LibraryFlags): Promise<Feed> {
  return flags.bundles === undefined ? watchedFeed(flags) : prebuiltFeed(flags, flags.bundles);
}
