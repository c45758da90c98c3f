import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { AstroInlineConfig } from 'astro';
import type { glob } from 'astro/loaders';
import { astroConfig, type AstroParts } from './astro-config.js';
import type { AstroInstall } from './find-astro.js';
import type { SiteSettings } from './site-settings.js';
import { HANDOVER, LOADER_HANDOVER, stageSite } from './stage.js';
import { pagesLoader } from './staged/pages-loader.js';

export interface AstroRun {
  install: AstroInstall;
  /** Shows Astro's own log. */
  verbose?: boolean | undefined;
}

export interface PreparedAstro {
  astro: typeof import('astro');
  stage: string;
  options: AstroInlineConfig;
}

/** Astro lets variables of these names override its own: a shell's `BASE_URL` would break links. */
const ASTROS_OWN = ['BASE_URL', 'SITE', 'ASSETS_PREFIX', 'MODE', 'DEV', 'PROD', 'SSR'];

/** Stages the app and loads Astro. This moves the process into the stage, as Astro expects. */
export async function prepareAstro(
  settings: SiteSettings,
  { install, verbose }: AstroRun,
  command: 'build' | 'dev',
): Promise<PreparedAstro> {
  process.env.ASTRO_TELEMETRY_DISABLED = '1';
  process.env.ASTRO_DISABLE_UPDATE_CHECK = 'true';
  for (const name of ASTROS_OWN) Reflect.deleteProperty(process.env, name);
  process.env.NODE_ENV = command === 'build' ? 'production' : 'development';
  process.chdir(settings.config.root);
  const stage = stageSite(settings.config, install, command);
  process.chdir(stage);
  Object.assign(globalThis, {
    [Symbol.for(HANDOVER)]: (parts: AstroParts) => astroConfig(settings, install, parts),
    [Symbol.for(LOADER_HANDOVER)]: (load: typeof glob) => pagesLoader(settings.config, stage, load),
  });
  const entry = createRequire(join(stage, 'package.json')).resolve('astro');
  const astro = (await import(pathToFileURL(entry).href)) as PreparedAstro['astro'];
  return { astro, stage, options: { root: stage, logLevel: verbose ? 'info' : 'error' } };
}
