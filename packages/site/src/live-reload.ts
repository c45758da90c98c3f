import { join, sep } from 'node:path';
import type { HookParameters } from 'astro';
import { sidebarPath } from './compiled-site.js';
import type { SiteSettings } from './site-settings.js';
import { NAVIGATION_MODULE, STYLES_MODULE, userStylesPath } from './virtual-modules.js';

type DevServer = HookParameters<'astro:server:setup'>['server'];

/** One compile writes many files, which should cost one reload. */
const SETTLE_MS = 100;

/** Astro follows the pages themselves. This follows what is made from them, and the user's styles. */
export function followOutputs(server: DevServer, settings: SiteSettings, forget: () => void): void {
  const { config } = settings;
  const watched = [
    sidebarPath(config),
    join(config.root, config.docsDir),
    join(config.root, 'public'),
    userStylesPath(settings),
  ];
  let timer: NodeJS.Timeout | undefined;
  /** Whether no page has been asked for since the last reload was sent. */
  let unheard = false;
  const reload = (): void => {
    unheard = true;
    forget();
    for (const id of [NAVIGATION_MODULE, STYLES_MODULE]) {
      const module = server.moduleGraph.getModuleById(`\0${id}`);
      if (module) server.moduleGraph.invalidateModule(module);
    }
    server.ws.send({ type: 'full-reload' });
  };
  // A page that is still loading misses the message, and would keep what it was made from.
  server.middlewares.use((request, _response, next) => {
    if (request.headers.accept?.includes('text/html')) unheard = false;
    next();
  });
  server.ws.on('connection', () => {
    if (unheard) server.ws.send({ type: 'full-reload' });
    unheard = false;
  });
  server.watcher.add(watched).on('all', (_event, path) => {
    if (!watched.some((each) => path === each || path.startsWith(each + sep))) return;
    clearTimeout(timer);
    timer = setTimeout(reload, SETTLE_MS).unref();
  });
}
