import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Config } from '@starspec/compiler/core/config.js';
import { STATE_DIR } from '@starspec/compiler/output/places.js';
import { SITE_PACKAGES, type AstroInstall } from './find-astro.js';
import { PAGE_FILES } from './staged/pages-loader.js';

/** Astro loads its config from a file, in this process. This global hands that file our objects. */
export const HANDOVER = 'starspec.site-config';

/** The same for the content config of a build. */
export const LOADER_HANDOVER = 'starspec.site-loader';

function filesOf(config: Config, command: 'build' | 'dev'): Record<string, string> {
  const docs = pathToFileURL(join(config.root, config.docsDir, '/')).href;
  const loader =
    command === 'build'
      ? `globalThis[Symbol.for('${LOADER_HANDOVER}')](glob)`
      : `glob({ base: new URL(${JSON.stringify(docs)}), pattern: '${PAGE_FILES}' })`;
  return {
    '.gitignore': '*\n',
    // These two also keep the project's own settings away from the build.
    'package.json': JSON.stringify({
      type: 'module',
      dependencies: Object.fromEntries(SITE_PACKAGES.map((name) => [name, '*'])),
    }),
    'tsconfig.json': '{}',
    // Astro's list of pages. Made after the dev server starts, it is not watched, and new pages fail.
    '.astro/content-modules.mjs': 'export default new Map();\n',
    'astro.config.mjs': `import starlight from '@astrojs/starlight';
import { passthroughImageService } from 'astro/config';

export default globalThis[Symbol.for('${HANDOVER}')]({ starlight, passthroughImageService });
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
  // Astro's caches do not notice a change of its version or of this app.
  rmSync(stage, { recursive: true, force: true });
  for (const [path, text] of Object.entries(filesOf(config, name))) {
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
