import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { UsageError } from '@starspec/compiler/base';
import { loadConfig } from '@starspec/compiler/config';
import { PLUGIN_NAME, setUpStarlight, type StarlightPlugin } from './starlight-setup.js';

export interface StarSpecPluginOptions {
  /**
   * The StarSpec project's folder, relative to Astro's root. The default is Astro's root itself.
   */
  root?: string;
  /** The config file, as for `--config`. */
  config?: string;
  /** Needed only when the mode is given by `--mode` and not in the config. */
  mode?: 'full' | 'journal';
}

/** Adds a compiled spec to a Starlight site: `starlight({ plugins: [starspec()] })`. */
export default function starspec(options: StarSpecPluginOptions = {}): StarlightPlugin {
  return {
    name: PLUGIN_NAME,
    hooks: {
      async 'config:setup'(starlight) {
        const root = resolve(fileURLToPath(starlight.astroConfig.root), options.root ?? '.');
        const { config } = await loadConfig({ ...options, root });
        const base = starlight.astroConfig.base.replace(/\/$/, '');
        if (base !== config.base) {
          throw new UsageError(
            `Astro's base is "${base}" and StarSpec's is "${config.base}", so links in the spec's pages would break.`,
            `Set base: '${base}' in starspec.config.js, and compile again.`,
          );
        }
        setUpStarlight(starlight, { config });
      },
    },
  };
}
