import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { AstroIntegration, AstroUserConfig } from 'astro';
import { findPackageRoot } from '@starspec/compiler/base';
import { FEED_FILE } from '@starspec/compiler/config';
import { toSiteUrl } from '@starspec/compiler/core';
import type { AstroInstall } from './find-astro.js';
import { resolveAppPath, type SiteSettings } from './site-settings.js';
import { PLUGIN_NAME, setUpStarlight, type StarlightPlugin } from './starlight-setup.js';
import { getUserStylesPath } from './virtual-modules.js';

/** What the staged config file imports from the installed packages. */
export interface AstroImports {
  starlight(config: object): AstroIntegration;
  passthroughImageService(): { entrypoint: string };
}

/** From Astro 6 on, Markdown's options belong to its processor. */
interface MarkdownConfig {
  processor?: { options: { features?: object } };
  smartypants?: unknown;
}

/** Smart punctuation would turn `--flag` into a dash and change the quotes in a value. */
const plainPunctuation: AstroIntegration = {
  name: 'starspec-plain-punctuation',
  hooks: {
    'astro:config:setup'({ config, updateConfig }) {
      const { processor }: MarkdownConfig = config.markdown;
      if (!processor) updateConfig({ markdown: { smartypants: false } });
      else if (!processor.options.features)
        Object.assign(processor.options, { smartypants: false });
      else Object.assign(processor.options.features, { smartPunctuation: false });
    },
  },
};

/** Starlight's own 404 page has no sidebar, and it logs a missing entry on every build. */
const notFoundPage: AstroIntegration = {
  name: 'starspec-not-found',
  hooks: {
    'astro:config:setup': ({ injectRoute }) =>
      injectRoute({ pattern: '404', entrypoint: resolveAppPath('routes', 'not-found.astro') }),
  },
};

function createStarlightConfig(settings: SiteSettings): object {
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
    components: { PageTitle: resolveAppPath('components', 'PageTitle.astro') },
    markdown: { processedDirs: [join(config.root, config.docsDir)] },
    head: existsSync(join(config.root, FEED_FILE))
      ? [{ tag: 'link', attrs: { ...feed, href: toSiteUrl(config.base, 'rss.xml') } }]
      : [],
    expressiveCode: {
      // Expressive Code would otherwise remove a first comment that looks like a file name from the
      // code.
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

/**
 * Returns the outermost `node_modules` above a package, which holds the package's dependencies too.
 */
function findOuterNodeModules(folder: string): string {
  return /^.*?[/\\]node_modules(?=[/\\])/.exec(folder)?.[0] ?? join(folder, 'node_modules');
}

export function createAstroConfig(
  settings: SiteSettings,
  install: AstroInstall,
  imports: AstroImports,
): AstroUserConfig {
  const { config } = settings;
  const allowedPaths = [
    '.',
    resolveAppPath(),
    getUserStylesPath(settings),
    ...[findPackageRoot(), ...Object.values(install)].map(findOuterNodeModules),
  ];
  return {
    site: config.site,
    base: config.base || '/',
    publicDir: join(config.root, 'public'),
    devToolbar: { enabled: false },
    // Resizing needs sharp, and assets are served as they are.
    image: { service: imports.passthroughImageService() },
    integrations: [
      plainPunctuation,
      notFoundPage,
      imports.starlight(createStarlightConfig(settings)),
    ],
    vite: {
      // Vite would otherwise load the project's own PostCSS config.
      css: { postcss: {} },
      // The dev server must not serve the spec's sources and bundles.
      server: { fs: { allow: allowedPaths } },
    },
  };
}
