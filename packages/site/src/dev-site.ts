import { isIPv6 } from 'node:net';
import type { Config } from '@starspec/compiler/core';
import { prepareAstro, type AstroRunOptions } from './run-astro.js';

export interface DevOptions extends AstroRunOptions {
  /** If this port is taken, the next free one is used. */
  port: number;
  host?: string | undefined;
  mcpOrigin?: string | undefined;
}

export interface DevSite {
  port: number;
  /**
   * The origins at which a browser on this machine can reach the site, with the usual one first.
   */
  origins: string[];
  stop(): Promise<void>;
}

/**
 * Serialises the part of the config that Astro reads only once. The site must restart when the
 * result changes.
 */
export function getSiteFingerprint(config: Config): string {
  const { title, site, base, mode, docsDir, contentDir, taxonomy, server } = config;
  return JSON.stringify([title, site, base, mode, docsDir, contentDir, taxonomy, server]);
}

export async function startDevSite(config: Config, dev: DevOptions): Promise<DevSite> {
  const settings = { config, standalone: true, mcpOrigin: dev.mcpOrigin };
  const { astro, options } = await prepareAstro(settings, dev, 'dev');
  const server = await astro.dev({
    ...options,
    server: { port: dev.port, host: dev.host ?? false, allowedHosts: config.server.allowedHosts },
  });
  const { port } = server.address;
  const named = dev.host && !['0.0.0.0', '::'].includes(dev.host) ? [dev.host] : [];
  const origins = [...named, 'localhost', '127.0.0.1', '::1'].map(
    (host) => `http://${isIPv6(host) ? `[${host}]` : host}:${port}`,
  );
  return { port, origins, stop: () => server.stop() };
}
