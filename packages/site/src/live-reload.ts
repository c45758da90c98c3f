import { join, sep } from 'node:path';
import type { HookParameters } from 'astro';
import { getSidebarPath } from './compiled/compiled-site.js';
import type { SiteSettings } from './site-settings.js';
import { getUserStylesPath, NAVIGATION_MODULE, STYLES_MODULE } from './virtual-modules.js';

type DevServer = HookParameters<'astro:server:setup'>['server'];

/** One compile writes many files, which should cause only one reload. */
const DEBOUNCE_MS = 100;

/**
 * Astro watches the pages themselves. This function reloads what is derived from them, and the
 * user's styles.
 */
export function reloadOnOutputChange(
  server: DevServer,
  settings: SiteSettings,
  clearCache: () => void,
): void {
  const { config } = settings;
  const watched = [
    getSidebarPath(config),
    join(config.root, config.docsDir),
    join(config.root, 'public'),
    getUserStylesPath(settings),
  ];
  let timer: NodeJS.Timeout | undefined;
  /** True from the moment a reload is sent until a page is requested or connects. */
  let reloadPending = false;
  const reload = (): void => {
    reloadPending = true;
    clearCache();
    for (const id of [NAVIGATION_MODULE, STYLES_MODULE]) {
      const module = server.moduleGraph.getModuleById(`\0${id}`);
      if (module) server.moduleGraph.invalidateModule(module);
    }
    server.ws.send({ type: 'full-reload' });
  };
  // A page that is still loading misses the reload message and would stay outdated, so the message
  // is sent again when the page connects.
  server.middlewares.use((request, _response, next) => {
    if (request.headers.accept?.includes('text/html')) reloadPending = false;
    next();
  });
  server.ws.on('connection', () => {
    if (reloadPending) server.ws.send({ type: 'full-reload' });
    reloadPending = false;
  });
  server.watcher.add(watched).on('all', (_event, path) => {
    if (!watched.some((each) => path === each || path.startsWith(each + sep))) return;
    clearTimeout(timer);
    timer = setTimeout(reload, DEBOUNCE_MS).unref();
  });
}
