import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { STATE_DIR } from '@starspec/compiler/config';
import type { Config } from '@starspec/compiler/core';
import { SITE_PACKAGES, type AstroInstall } from './find-astro.js';
import { PAGE_FILES } from './staged/pages-loader.js';

/**
 * Astro loads its config from a file, in this process. That file gets StarSpec's config through the
 * global symbol with this key.
 */
export const CONFIG_GLOBAL_KEY = 'starspec.site-config';

/** The key of the global symbol through which a build's content config gets its page loader. */
export const LOADER_GLOBAL_KEY = 'starspec.site-loader';

function renderStageFiles(config: Config, command: 'build' | 'dev'): Record<string, string> {
  const docs = pathToFileURL(join(config.root, config.docsDir, '/')).href;
  const loader =
    command === 'build'
      ? `globalThis[Symbol.for('${LOADER_GLOBAL_KEY}')](glob)`
      : `glob({ base: new URL(${JSON.stringify(docs)}), pattern: '${PAGE_FILES}' })`;
  return {
    '.gitignore': '*\n',
    // Having its own package.json and tsconfig.json also keeps the project's settings out of the
    // build.
    'package.json': JSON.stringify({
      type: 'module',
      dependencies: Object.fromEntries(SITE_PACKAGES.map((name) => [name, '*'])),
    }),
    'tsconfig.json': '{}',
    // This is Astro's list of pages. If it is created after the dev server starts, it is not
    // watched and new pages fail.
    '.astro/content-modules.mjs': 'export default new Map();\n',
    'astro.config.mjs': `import starlight from '@astrojs/starlight';
import { passthroughImageService } from 'astro/config';

export default globalThis[Symbol.for('${CONFIG_GLOBAL_KEY}')]({ starlight, passthroughImageService });
`,
    'src/content.config.ts': `import { docsSchema } from '@astrojs/starlight/schema';
import { glob } from 'astro/loaders';
import { defineCollection } from 'astro:content';

const loader = ${loader};

export const collections = { docs: defineCollection({ loader, schema: docsSchema() }) };
`,
  };
}

/**
 * Lays out an Astro project under `.starspec/`, and returns its folder. Astro resolves packages
 * from its root, so links there let it run in a project that has no `node_modules`.
 */
export function stageSite(config: Config, install: AstroInstall, name: 'build' | 'dev'): string {
  const stage = join(config.root, STATE_DIR, `site-${name}`);
  // The folder is recreated, because Astro's caches do not notice a change in Astro's version or in
  // this app.
  rmSync(stage, { recursive: true, force: true });
  for (const [path, text] of Object.entries(renderStageFiles(config, name))) {
    mkdirSync(dirname(join(stage, path)), { recursive: true });
    writeFileSync(join(stage, path), text);
  }
  for (const each of SITE_PACKAGES) {
    const link = join(stage, 'node_modules', each);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(install[each], link, 'junction');
  }
  return stage;
}
