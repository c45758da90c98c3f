import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { glob as astroGlob, Loader, LoaderContext } from 'astro/loaders';
import glob from 'fast-glob';
import type { Config } from '@starspec/compiler/core';
import { readPage } from '../compiled/compiled-site.js';
import { toCommonMark } from './commonmark.js';

export const PAGE_FILES = '**/[^_]*.{md,mdx}';

/**
 * Pages are staged in Starlight's default folder, because Starlight adds heading links to the pages
 * there.
 */
const STAGED_DIR = 'src/content/docs';

type Store = LoaderContext['store'];

interface StagedPages {
  /** The headings of each generated page, by its path from the stage. */
  generated: Map<string, string[]>;
  /** Paths under `docsDir`. */
  handWritten: string[];
}

function stagePages(config: Config, stage: string): StagedPages {
  const docs = join(config.root, config.docsDir);
  const pages: StagedPages = { generated: new Map(), handWritten: [] };
  for (const file of glob.sync(PAGE_FILES, { cwd: docs })) {
    const page = file.endsWith('.mdx') ? readPage(config, file) : undefined;
    if (!page) {
      pages.handWritten.push(file);
      continue;
    }
    const text = readFileSync(join(docs, file), 'utf8');
    const { markdown, headings } = toCommonMark(page.body);
    const path = `${STAGED_DIR}/${page.slug}.md`;
    mkdirSync(dirname(join(stage, path)), { recursive: true });
    writeFileSync(join(stage, path), text.slice(0, text.length - page.body.length) + markdown);
    pages.generated.set(path, headings);
  }
  return pages;
}

function wrapStoreForGeneratedPages(store: Store, { generated }: StagedPages): Store {
  const set: Store['set'] = (entry) => {
    // Astro would otherwise log the error and publish an empty page.
    if (!entry.rendered && !entry.deferredRender) throw new Error(`${entry.id} did not render.`);
    const found = entry.rendered?.metadata?.headings ?? [];
    const written = generated.get(entry.filePath ?? '');
    // For the table of contents, Astro turns `{` into `${` in the headings of a `.md` file.
    if (written?.length === found.length) {
      for (const [index, heading] of found.entries()) heading.text = written[index] ?? heading.text;
    }
    // The whole store is bundled, and nothing reads a page's source from it.
    delete entry.body;
    return store.set(entry);
  };
  return { ...store, set };
}

/**
 * Loads the pages for a build. Astro compiles each `.mdx` file to a module and bundles them all,
 * which runs out of memory on a large spec, so generated pages are staged as Markdown.
 */
export function createPagesLoader(config: Config, stage: string, load: typeof astroGlob): Loader {
  const toFolderUrl = (...parts: string[]): URL => pathToFileURL(join(...parts, '/'));
  return {
    name: 'starspec-pages',
    async load(context) {
      const pages = stagePages(config, stage);
      const generated = load({ base: toFolderUrl(stage, STAGED_DIR), pattern: '**/*.md' });
      await generated.load({ ...context, store: wrapStoreForGeneratedPages(context.store, pages) });
      if (pages.handWritten.length === 0) return;
      const pattern = pages.handWritten.map((file) => glob.posix.escapePath(file));
      const handWritten = load({ base: toFolderUrl(config.root, config.docsDir), pattern });
      // A loader deletes the entries that it finds in the store and does not load itself.
      await handWritten.load({ ...context, store: { ...context.store, keys: () => [] } });
    },
  };
}
