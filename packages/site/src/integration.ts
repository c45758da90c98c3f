import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { createBundlingPlugin } from './bundled-packages.js';
import { getSidebarPath, readCompiledSite, type CompiledSite } from './compiled/compiled-site.js';
import { BROWSE_PATH } from './compiled/navigation-tree.js';
import { createExternalComponentsPlugin } from './external-components.js';
import { getExtraFiles, serveExtraFiles } from './extra-files.js';
import { reloadOnOutputChange } from './live-reload.js';
import { resolveAppPath, type SiteSettings } from './site-settings.js';
import { createVirtualModulesPlugin, generateImports, type HostSite } from './virtual-modules.js';

/** Runs before the first paint, so that wireframes do not flash in the default theme. */
const RESTORE_WIREFRAME_CHOICES = `try {
  for (const [key, name] of [['wfTheme', 'theme'], ['wfViewport', 'viewport']]) {
    const value = localStorage.getItem('starspec-wf-' + name);
    if (value) document.documentElement.dataset[key] = value;
  }
} catch {}`;

export function createSiteIntegration(settings: SiteSettings, host: HostSite): AstroIntegration {
  const { config } = settings;
  let compiled: CompiledSite | undefined;
  const site = (): CompiledSite => (compiled ??= readCompiledSite(config));
  return {
    name: 'starspec',
    hooks: {
      'astro:config:setup'({ updateConfig, injectScript, injectRoute, logger }) {
        if (!existsSync(getSidebarPath(config))) {
          logger.warn('The spec has not been compiled yet. Run "starspec compile".');
        }
        updateConfig({
          vite: {
            plugins: [
              createVirtualModulesPlugin(settings, host, site),
              // In a team's own site only zod is bundled, because StarSpec installs zod 4 and Astro
              // 5 needs zod 3.
              createBundlingPlugin(settings.standalone || ['zod']),
              createExternalComponentsPlugin(),
            ],
            // The app's components need the site's own Starlight, wherever StarSpec is installed.
            resolve: { dedupe: ['@astrojs/starlight'] },
          },
        });
        injectScript('head-inline', RESTORE_WIREFRAME_CHOICES);
        injectScript('page', generateImports(resolveAppPath('elements'), '*.ts'));
        injectRoute({
          pattern: `${BROWSE_PATH}/[...group]`,
          entrypoint: resolveAppPath('routes', 'browse.astro'),
          prerender: true,
        });
      },
      'astro:server:setup'({ server }) {
        server.middlewares.use(serveExtraFiles(settings, site));
        reloadOnOutputChange(server, settings, () => (compiled = undefined));
      },
      'astro:build:done'({ dir }) {
        for (const [path, render] of getExtraFiles(settings, site())) {
          const file = join(fileURLToPath(dir), path);
          // The site's own file of that name wins.
          if (existsSync(file)) continue;
          mkdirSync(dirname(file), { recursive: true });
          writeFileSync(file, render());
        }
      },
    },
  };
}
