import { compareNewestFirst } from '../../core/by-date.js';
import type { Document } from '../../core/document.js';
import { GENERATED_MARK, type OutputFile } from '../../core/output-file.js';
import type { Spec } from '../../core/spec.js';
import { toSiteUrl } from '../../core/urls.js';
import { escapeXml } from '../../diagrams/svg/escape.js';
import { FEED_FILE } from '../../output/locations.js';
import { getCategoryLabel } from '../../render/categories.js';
import { getTagLabel } from '../../render/tag-tree.js';
import { getArticleExcerpt } from './post-list.js';

export const FEED_PATH = FEED_FILE.replace('public/', '');

const NAMESPACES =
  'xmlns:atom="http://www.w3.org/2005/Atom" xmlns:dc="http://purl.org/dc/elements/1.1/"';

/**
 * A feed needs `site` to build its URLs. Drafts are excluded, because a feed item cannot be
 * recalled once it is sent.
 */
export function getFeedArticles(spec: Spec): Document[] {
  const articles = spec.config.site ? spec.ofType('article') : [];
  return articles
    .filter(({ status }) => status?.toLowerCase() !== 'draft')
    .sort(compareNewestFirst);
}

function element(name: string, text: string | undefined): string[] {
  return text ? [`<${name}>${escapeXml(text)}</${name}>`] : [];
}

function wrapInElement(open: string, lines: readonly string[]): string[] {
  return [`<${open}>`, ...lines.map((line) => `  ${line}`), `</${open.split(' ')[0]}>`];
}

/** A date that is only a year, a quarter or a month is formatted as its first day. */
function formatPubDate(date: string | undefined): string | undefined {
  const [, year, quarter, month = 1, day = 1] =
    /^(\d{4})(?:-Q(\d)|-(\d\d)(?:-(\d\d))?)?$/.exec(date ?? '') ?? [];
  const first = quarter ? Number(quarter) * 3 - 2 : Number(month);
  return year && new Date(Date.UTC(Number(year), first - 1, Number(day))).toUTCString();
}

/** Creates the RSS 2.0 feed of the public articles. */
export function createFeedFile(spec: Spec): OutputFile | undefined {
  const { config } = spec;
  const articles = getFeedArticles(spec);
  if (articles.length === 0) return undefined;
  const toAbsoluteUrl = (path: string): string =>
    new URL(toSiteUrl(config.base, path), config.site).href;
  const items = articles.flatMap((article) => {
    const { title, date, author, category, tags } = article;
    const link = toAbsoluteUrl(`${spec.slugOf(article)}/`);
    const topics = [
      category && getCategoryLabel(category, config),
      ...tags.map((tag) => getTagLabel(tag, spec)),
    ];
    return wrapInElement('item', [
      ...element('title', title),
      ...element('link', link),
      ...element('guid', link),
      ...element('pubDate', formatPubDate(date)),
      ...element('dc:creator', author),
      ...topics.flatMap((topic) => element('category', topic)),
      // Feed readers treat a description as HTML, so its text is escaped a second time.
      ...element('description', escapeXml(getArticleExcerpt(article) ?? '')),
    ]);
  });
  const channel = wrapInElement('channel', [
    ...element('title', config.title),
    ...element('link', toAbsoluteUrl('')),
    ...element('description', `The newest articles of ${config.title}`),
    `<atom:link href="${escapeXml(toAbsoluteUrl(FEED_PATH))}" rel="self" type="application/rss+xml"/>`,
    ...items,
  ]);
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<!-- ${GENERATED_MARK} -->`,
    ...wrapInElement(`rss version="2.0" ${NAMESPACES}`, channel),
  ];
  return { path: FEED_FILE, content: `${lines.join('\n')}\n` };
}
