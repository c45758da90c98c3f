import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { AstroIntegration, AstroUserConfig } from 'astro';
import { siteUrl } from '@starspec/compiler/core/urls.js';
import { FEED_FILE } from '@starspec/compiler/output/places.js';
import { packageRoot } from '@starspec/compiler/package-root.js';
import type { AstroInstall } from './find-astro.js';
import { appPath, type SiteSettings } from './site-settings.js';
import { PLUGIN_NAME, setUpStarlight, type StarlightPlugin } from './starlight-setup.js';
import { userStylesPath } from './virtual-modules.js';

/** What the staged config file imports from the installed packages. */
export interface AstroParts {
  starlight(config: object): AstroIntegration;
  passthroughImageService(): { entrypoint: string };
}

/** From Astro 6 on, Markdown's options belong to its processor. */
interface WithProcessor {
  processor?: { options: { features?: object } };
  smartypants?: unknown;
}

/** Smart punctuation would turn `--flag` into a dash and change the quotes in a value. */
const textStaysText: AstroIntegration = {
  name: 'starspec-plain-punctuation',
  hooks: {
    'astro:config:setup'({ config, updateConfig }) {
      const { processor }: WithProcessor = config.markdown;
      if (!processor) updateConfig({ markdown: { smartypants: false } });
      else if (!processor.options.features)
        Object.assign(processor.options, { smartypants: false });
      else Object.assign(processor.options.features, { smartPunctuation: false });
    },
  },
};

/** Starlight's own has no sidebar, and logs a missing entry at every build. */
const notFoundPage: AstroIntegration = {
  name: 'starspec-not-found',
  hooks: {
    'astro:config:setup': ({ injectRoute }) =>
      injectRoute({ pattern: '404', entrypoint: appPath('routes', 'not-found.astro') }),
  },
};

function starlightConfig(settings: SiteSettings): object {
  const { config } = settings;
  const plugin: StarlightPlugin = {
    name: PLUGIN_NAME,
    hooks: { 'config:setup': (starlight) => setUpStarlight(starlight, settings) },
  };
  const feed = { rel: 'alternate', type: 'application/rss+xml', title: config.title };
  return {
    title: config.title,
    sidebar: [],
    disable404Route: true,
    plugins: [plugin],
    components: { PageTitle: appPath('components', 'PageTitle.astro') },
    markdown: { processedDirs: [join(config.root, config.docsDir)] },
    head: existsSync(join(config.root, FEED_FILE))
      ? [{ tag: 'link', attrs: { ...feed, href: siteUrl(config.base, 'rss.xml') } }]
      : [],
    expressiveCode: {
      // It would move a first comment that looks like a file name out of the code.
      frames: { extractFileNameFromCode: false },
      shiki: {
        langAlias: {
          dbml: 'c',
          dot: 'c',
          d2: 'yaml',
          toon: 'yaml',
          mdoc: 'liquid',
          markdoc: 'liquid',
        },
      },
      styleOverrides: {
        borderRadius: 'var(--ss-radius)',
        borderColor: 'var(--ss-border)',
        frames: { frameBoxShadowCssValue: 'none' },
      },
    },
  };
}

/** The outermost `node_modules` above a package, which holds its dependencies too. */
function storeOf(folder: string): string {
  return /^.*?[/\\]node_modules(?=[/\\])/.exec(folder)?.[0] ?? join(folder, 'node_modules');
}

export function astroConfig(
  settings: SiteSettings,
  install: AstroInstall,
  parts: AstroParts,
): AstroUserConfig {
  const { config } = settings;
  const served = [
    '.',
    appPath(),
    userStylesPath(settings),
    ...[packageRoot(), ...Object.values(install)].map(storeOf),
  ];
  return {
    site: config.site,
    base: config.base || '/',
    publicDir: join(config.root, 'public'),
    devToolbar: { enabled: false },
    // Resizing needs sharp, and assets are served as they are.
    image: { service: parts.passthroughImageService() },
    integrations: [textStaysText, notFoundPage, parts.starlight(starlightConfig(settings))],
    vite: {
      // Vite would otherwise take up the project's own PostCSS config.
      css: { postcss: {} },
      // The spec's sources and bundles stay out of the dev server's reach.
      server: { fs: { allow: served } },
    },
  };
}
