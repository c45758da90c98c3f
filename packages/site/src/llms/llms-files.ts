import { bullets, heading, hyperlink, paragraph } from '@starspec/compiler/core/elements.js';
import { toMarkdownText } from '@starspec/compiler/core/markdown.js';
import type { Content } from '@starspec/compiler/core/tag.js';
import { isGroup, linksOf, markdownHref, pathKey } from '../../app/navigation/tree.js';
import type { CompiledPage, CompiledSite } from '../compiled-site.js';
import type { LazyFiles } from '../extra-files.js';
import { navigationTree } from '../navigation-tree.js';
import { plainMarkdown } from './plain-markdown.js';

/** The pages under each section of the sidebar, and then those that it leaves out. */
function sections(site: CompiledSite): Map<string, CompiledPage[]> {
  const unlisted = new Map(site.pages.map((page) => [pathKey(page.href), page]));
  const take = (href: string): CompiledPage[] => {
    const page = unlisted.get(pathKey(href));
    unlisted.delete(pathKey(href));
    return page ? [page] : [];
  };
  const result = new Map([['Pages', take(site.config.base)]]);
  for (const item of navigationTree(site).items) {
    const name = isGroup(item) ? item.label : 'Pages';
    const pages = linksOf([item]).flatMap((link) => take(link.href));
    result.set(name, [...(result.get(name) ?? []), ...pages]);
  }
  // llmstxt.org gives this name to what a reader may skip.
  result.set('Optional', [...(result.get('Optional') ?? []), ...unlisted.values()]);
  return new Map([...result].filter(([, pages]) => pages.length > 0));
}

/** `llms.txt`, `llms-full.txt` and a `.md` for each generated page. */
export function llmsFiles(site: CompiledSite): LazyFiles {
  const { config } = site;
  const generated = new Set(site.pages.map((page) => pathKey(page.href)));

  /** Links between pages lead to their Markdown, by whole URLs where the site's address is known. */
  const relink = (url: string): string => {
    if (!/^\/(?!\/)/.test(url)) return url;
    const [path = '', fragment] = url.split('#');
    const target = generated.has(pathKey(path)) ? markdownHref(path, config.base) : path;
    const local = fragment ? `${target}#${fragment}` : target;
    return config.site ? new URL(local, config.site).href : local;
  };

  const made = new Map<CompiledPage, string>();
  const markdownOf = (page: CompiledPage): string => {
    const text =
      made.get(page) ??
      `${toMarkdownText([heading(1, page.title), ...plainMarkdown(page.body, relink)])}\n`;
    made.set(page, text);
    return text;
  };

  const index = (): string => {
    const summary = site.pages.find((page) => page.slug === 'index')?.description;
    const quote = (text: string): Content => ({
      type: 'blockquote',
      children: [{ type: 'paragraph', children: [{ type: 'text', value: text }] }],
    });
    const entry = ({ href, title, description }: CompiledPage): Content =>
      paragraph(hyperlink(relink(href), title), description && `: ${description}`);
    const lists = [...sections(site)].flatMap(([name, pages]) => [
      heading(2, name),
      bullets(pages.map(entry)),
    ]);
    return `${toMarkdownText([heading(1, config.title), ...(summary ? [quote(summary)] : []), ...lists])}\n`;
  };

  return new Map([
    ['llms.txt', index],
    ['llms-full.txt', () => [...sections(site).values()].flat().map(markdownOf).join('\n---\n\n')],
    ...site.pages.map((page) => [`${page.slug}.md`, () => markdownOf(page)] as const),
  ]);
}
