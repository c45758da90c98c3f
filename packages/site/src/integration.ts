import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { bundledPackages } from './bundled-packages.js';
import { readCompiledSite, sidebarPath, type CompiledSite } from './compiled-site.js';
import { distantComponents } from './distant-components.js';
import { extraFiles, serveExtraFiles } from './extra-files.js';
import { followOutputs } from './live-reload.js';
import { BROWSE_PATH } from './navigation-tree.js';
import { appPath, type SiteSettings } from './site-settings.js';
import { importAll, virtualModules, type HostSite } from './virtual-modules.js';

/** Runs before the first paint, so that wireframes do not flash in the default theme. */
const RESTORE_WIREFRAME_CHOICES = `try {
  for (const [key, name] of [['wfTheme', 'theme'], ['wfViewport', 'viewport']]) {
    const value = localStorage.getItem('starspec-wf-' + name);
    if (value) document.documentElement.dataset[key] = value;
  }
} catch {}`;

export function siteIntegration(settings: SiteSettings, host: HostSite): AstroIntegration {
  const { config } = settings;
  let compiled: CompiledSite | undefined;
  const site = (): CompiledSite => (compiled ??= readCompiledSite(config));
  return {
    name: 'starspec',
    hooks: {
      'astro:config:setup'({ updateConfig, injectScript, injectRoute, logger }) {
        if (!existsSync(sidebarPath(config))) {
          logger.warn('The spec has not been compiled yet. Run "starspec compile".');
        }
        updateConfig({
          vite: {
            plugins: [
              virtualModules(settings, host, site),
              // In a team's site, only zod is ours to answer for: we install 4, and Astro 5 needs 3.
              bundledPackages(settings.standalone || ['zod']),
              distantComponents(),
            ],
            // The app's components need the site's own Starlight, wherever StarSpec is installed.
            resolve: { dedupe: ['@astrojs/starlight'] },
          },
        });
        injectScript('head-inline', RESTORE_WIREFRAME_CHOICES);
        injectScript('page', importAll(appPath('elements'), '*.ts'));
        injectRoute({
          pattern: `${BROWSE_PATH}/[...group]`,
          entrypoint: appPath('routes', 'browse.astro'),
          prerender: true,
        });
      },
      'astro:server:setup'({ server }) {
        server.middlewares.use(serveExtraFiles(settings, site));
        followOutputs(server, settings, () => (compiled = undefined));
      },
      'astro:build:done'({ dir }) {
        for (const [path, make] of extraFiles(settings, site())) {
          const file = join(fileURLToPath(dir), path);
          // The site's own file of that name wins.
          if (existsSync(file)) continue;
          mkdirSync(dirname(file), { recursive: true });
          writeFileSync(file, make());
        }
      },
    },
  };
}
