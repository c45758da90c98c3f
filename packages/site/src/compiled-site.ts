import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import glob from 'fast-glob';
import { parse } from 'yaml';
import { z } from 'zod';
import type { Config } from '@starspec/compiler/core/config.js';
import { compareCodes } from '@starspec/compiler/core/order.js';
import type { SidebarItem } from '@starspec/compiler/core/sidebar.js';
import { siteUrl } from '@starspec/compiler/core/urls.js';
import { SIDEBAR_FILE } from '@starspec/compiler/output/places.js';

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

/** What the public pass wrote. The site is made from nothing else, so it holds only public text. */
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

/** Undefined for a page that a person wrote. */
export function readPage(config: Config, file: string): CompiledPage | undefined {
  const text = readFileSync(join(config.root, config.docsDir, file), 'utf8');
  const [head = '', yaml = ''] = FRONT_MATTER.exec(text) ?? [];
  const { data } = frontMatter.safeParse(GENERATED.test(yaml) && parse(yaml));
  if (!data) return undefined;
  const slug = file.replace(/\.mdx$/, '');
  const href = siteUrl(config.base, slug === 'index' ? '' : slug);
  const { title, description, starspec } = data;
  return { slug, href, title, description, ...starspec, body: text.slice(head.length) };
}

export function sidebarPath(config: Config): string {
  return join(config.root, SIDEBAR_FILE);
}

export function readCompiledSite(config: Config): CompiledSite {
  const files = glob.sync('**/*.mdx', { cwd: join(config.root, config.docsDir) });
  const pages = files.sort(compareCodes).flatMap((file) => readPage(config, file) ?? []);
  const sidebar = existsSync(sidebarPath(config))
    ? (JSON.parse(readFileSync(sidebarPath(config), 'utf8')) as SidebarItem[])
    : [];
  return { config, sidebar, pages };
}
