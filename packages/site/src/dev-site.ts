import type { Config } from '@starspec/compiler/core/config.js';
import { prepareAstro, type AstroRun } from './run-astro.js';

export interface DevOptions extends AstroRun {
  /** If it is taken, the next free one is used. */
  port: number;
  host?: string | undefined;
  mcpOrigin?: string | undefined;
}

export interface DevSite {
  port: number;
  stop(): Promise<void>;
}

/** The part of the config that Astro reads once. When it changes, the site has to start again. */
export function siteFingerprint(config: Config): string {
  const { title, site, base, mode, docsDir, contentDir, taxonomy } = config;
  return JSON.stringify([title, site, base, mode, docsDir, contentDir, taxonomy]);
}

export async function startDevSite(config: Config, dev: DevOptions): Promise<DevSite> {
  const settings = { config, standalone: true, mcpOrigin: dev.mcpOrigin };
  const { astro, options } = await prepareAstro(settings, dev, 'dev');
  const server = await astro.dev({
    ...options,
    server: { port: dev.port, host: dev.host ?? false },
  });
  return { port: server.address.port, stop: () => server.stop() };
}
