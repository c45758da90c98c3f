import type { Content } from '@starspec/compiler/core';
import { bullets, heading, hyperlink, paragraph, writeMarkdown } from '@starspec/compiler/render';
import { collectNavLinks, isGroup, markdownHref, pathKey } from '../../app/navigation/tree.js';
import type { CompiledPage, CompiledSite, LazyFiles } from '../compiled/compiled-site.js';
import { buildNavigationTree } from '../compiled/navigation-tree.js';
import { toPlainMarkdown } from './plain-markdown.js';

/** Groups the pages by sidebar section. Pages that are not in the sidebar come last. */
function groupPagesBySection(site: CompiledSite): Map<string, CompiledPage[]> {
  const unlisted = new Map(site.pages.map((page) => [pathKey(page.href), page]));
  const take = (href: string): CompiledPage[] => {
    const page = unlisted.get(pathKey(href));
    unlisted.delete(pathKey(href));
    return page ? [page] : [];
  };
  const result = new Map([['Pages', take(site.config.base)]]);
  for (const item of buildNavigationTree(site).items) {
    const name = isGroup(item) ? item.label : 'Pages';
    const pages = collectNavLinks([item]).flatMap((link) => take(link.href));
    result.set(name, [...(result.get(name) ?? []), ...pages]);
  }
  // llmstxt.org gives this name to what a reader may skip.
  result.set('Optional', [...(result.get('Optional') ?? []), ...unlisted.values()]);
  return new Map([...result].filter(([, pages]) => pages.length > 0));
}

/** Returns `llms.txt`, `llms-full.txt` and a `.md` file for each generated page. */
export function getLlmsFiles(site: CompiledSite): LazyFiles {
  const { config } = site;
  const generated = new Set(site.pages.map((page) => pathKey(page.href)));

  /**
   * Links between pages point to their Markdown. They are absolute if the site's address is
   * configured.
   */
  const rewriteUrl = (url: string): string => {
    if (!/^\/(?!\/)/.test(url)) return url;
    const [path = '', fragment] = url.split('#');
    const target = generated.has(pathKey(path)) ? markdownHref(path, config.base) : path;
    const local = fragment ? `${target}#${fragment}` : target;
    return config.site ? new URL(local, config.site).href : local;
  };

  const cache = new Map<CompiledPage, string>();
  const renderPage = (page: CompiledPage): string => {
    const text =
      cache.get(page) ??
      `${writeMarkdown([heading(1, page.title), ...toPlainMarkdown(page.body, rewriteUrl)])}\n`;
    cache.set(page, text);
    return text;
  };

  const renderIndex = (): string => {
    const summary = site.pages.find((page) => page.slug === 'index')?.description;
    const quote = (text: string): Content => ({
      type: 'blockquote',
      children: [{ type: 'paragraph', children: [{ type: 'text', value: text }] }],
    });
    const renderEntry = ({ href, title, description }: CompiledPage): Content =>
      paragraph(hyperlink(rewriteUrl(href), title), description && `: ${description}`);
    const lists = [...groupPagesBySection(site)].flatMap(([name, pages]) => [
      heading(2, name),
      bullets(pages.map(renderEntry)),
    ]);
    return `${writeMarkdown([heading(1, config.title), ...(summary ? [quote(summary)] : []), ...lists])}\n`;
  };

  return new Map([
    ['llms.txt', renderIndex],
    [
      'llms-full.txt',
      () => [...groupPagesBySection(site).values()].flat().map(renderPage).join('\n---\n\n'),
    ],
    ...site.pages.map((page) => [`${page.slug}.md`, () => renderPage(page)] as const),
  ]);
}
