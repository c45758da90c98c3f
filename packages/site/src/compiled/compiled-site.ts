import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import glob from 'fast-glob';
import { parse } from 'yaml';
import { z } from 'zod';
import { compareCodes } from '@starspec/compiler/base';
import { SIDEBAR_FILE } from '@starspec/compiler/config';
import { toSiteUrl, type Config, type SidebarItem } from '@starspec/compiler/core';

export interface CompiledPage {
  /** Its path under `docsDir`, without `.mdx`. */
  slug: string;
  href: string;
  title: string;
  description?: string | undefined;
  type?: string | undefined;
  tags: string[];
  /** The MDX after the front matter. */
  body: string;
}

/**
 * The output of the public pass. The site is built from nothing else, so it holds only public text.
 */
export interface CompiledSite {
  config: Config;
  sidebar: SidebarItem[];
  pages: CompiledPage[];
}

const FRONT_MATTER = /^---\r?\n([^]*?)\r?\n---\r?\n?/;
const GENERATED = /^"?starspec"?:/m;

const frontMatter = z.object({
  title: z.string(),
  description: z.string().optional(),
  starspec: z.object({ type: z.string().optional(), tags: z.array(z.string()).default([]) }),
});

/** Returns undefined for a page that StarSpec did not generate. */
export function readPage(config: Config, file: string): CompiledPage | undefined {
  const text = readFileSync(join(config.root, config.docsDir, file), 'utf8');
  const [head = '', yaml = ''] = FRONT_MATTER.exec(text) ?? [];
  const { data } = frontMatter.safeParse(GENERATED.test(yaml) && parse(yaml));
  if (!data) return undefined;
  const slug = file.replace(/\.mdx$/, '');
  const href = toSiteUrl(config.base, slug === 'index' ? '' : slug);
  const { title, description, starspec } = data;
  return { slug, href, title, description, ...starspec, body: text.slice(head.length) };
}

export function getSidebarPath(config: Config): string {
  return join(config.root, SIDEBAR_FILE);
}

export function readCompiledSite(config: Config): CompiledSite {
  const files = glob.sync('**/*.mdx', { cwd: join(config.root, config.docsDir) });
  const pages = files.sort(compareCodes).flatMap((file) => readPage(config, file) ?? []);
  const sidebar = existsSync(getSidebarPath(config))
    ? (JSON.parse(readFileSync(getSidebarPath(config), 'utf8')) as SidebarItem[])
    : [];
  return { config, sidebar, pages };
}

/** Maps a path from the site's root to a function that renders the file on demand. */
export type LazyFiles = Map<string, () => string>;
