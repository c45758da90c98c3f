import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { AstroInlineConfig } from 'astro';
import type { glob } from 'astro/loaders';
import { createAstroConfig, type AstroImports } from './astro-config.js';
import type { AstroInstall } from './find-astro.js';
import type { SiteSettings } from './site-settings.js';
import { CONFIG_GLOBAL_KEY, LOADER_GLOBAL_KEY, stageSite } from './stage.js';
import { createPagesLoader } from './staged/pages-loader.js';

export interface AstroRunOptions {
  install: AstroInstall;
  /** Shows Astro's own log. */
  verbose?: boolean | undefined;
}

export interface PreparedAstro {
  astro: typeof import('astro');
  stage: string;
  options: AstroInlineConfig;
}

/**
 * Environment variables with these names override Astro's own values. For example, a shell's
 * `BASE_URL` would break links.
 */
const ASTRO_ENV_NAMES = ['BASE_URL', 'SITE', 'ASSETS_PREFIX', 'MODE', 'DEV', 'PROD', 'SSR'];

/**
 * Stages the app and loads Astro. This changes the working directory to the staged project, as
 * Astro expects.
 */
export async function prepareAstro(
  settings: SiteSettings,
  { install, verbose }: AstroRunOptions,
  command: 'build' | 'dev',
): Promise<PreparedAstro> {
  process.env.ASTRO_TELEMETRY_DISABLED = '1';
  process.env.ASTRO_DISABLE_UPDATE_CHECK = 'true';
  for (const name of ASTRO_ENV_NAMES) Reflect.deleteProperty(process.env, name);
  process.env.NODE_ENV = command === 'build' ? 'production' : 'development';
  process.chdir(settings.config.root);
  const stage = stageSite(settings.config, install, command);
  process.chdir(stage);
  Object.assign(globalThis, {
    [Symbol.for(CONFIG_GLOBAL_KEY)]: (parts: AstroImports) =>
      createAstroConfig(settings, install, parts),
    [Symbol.for(LOADER_GLOBAL_KEY)]: (load: typeof glob) =>
      createPagesLoader(settings.config, stage, load),
  });
  const entry = createRequire(join(stage, 'package.json')).resolve('astro');
  const astro = (await import(pathToFileURL(entry).href)) as PreparedAstro['astro'];
  return { astro, stage, options: { root: stage, logLevel: verbose ? 'info' : 'error' } };
}
