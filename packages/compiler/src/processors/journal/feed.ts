import { categoryLabel } from '../../core/categories.js';
import type { Document } from '../../core/document.js';
import type { OutputFile } from '../../core/output-file.js';
import type { Spec } from '../../core/spec.js';
import { siteUrl } from '../../core/urls.js';
import { escapeXml } from '../../diagrams/svg/escape.js';
import { FEED_FILE } from '../../output/places.js';
import { GENERATED_MARK } from '../../output/recognise.js';
import { newestFirst } from '../aggregates/by-date.js';
import { tagLabel } from '../aggregates/tag-tree.js';
import { excerptOf } from './post-list.js';

export const FEED_PATH = FEED_FILE.replace('public/', '');

const NAMESPACES =
  'xmlns:atom="http://www.w3.org/2005/Atom" xmlns:dc="http://purl.org/dc/elements/1.1/"';

/** A feed needs `site` for its URLs. What it sends cannot be recalled, so drafts stay out. */
export function feedArticles(spec: Spec): Document[] {
  const articles = spec.config.site ? spec.ofType('article') : [];
  return articles.filter(({ status }) => status?.toLowerCase() !== 'draft').sort(newestFirst);
}

function element(name: string, text: string | undefined): string[] {
  return text ? [`<${name}>${escapeXml(text)}</${name}>`] : [];
}

function nested(open: string, lines: readonly string[]): string[] {
  return [`<${open}>`, ...lines.map((line) => `  ${line}`), `</${open.split(' ')[0]}>`];
}

/** A year, a quarter or a month counts from its first day. */
function timeOf(date: string | undefined): string | undefined {
  const [, year, quarter, month = 1, day = 1] =
    /^(\d{4})(?:-Q(\d)|-(\d\d)(?:-(\d\d))?)?$/.exec(date ?? '') ?? [];
  const first = quarter ? Number(quarter) * 3 - 2 : Number(month);
  return year && new Date(Date.UTC(Number(year), first - 1, Number(day))).toUTCString();
}

/** The RSS 2.0 feed of the public articles. */
export function feedFile(spec: Spec): OutputFile | undefined {
  const { config } = spec;
  const articles = feedArticles(spec);
  if (articles.length === 0) return undefined;
  const address = (path: string): string => new URL(siteUrl(config.base, path), config.site).href;
  const items = articles.flatMap((article) => {
    const { title, date, author, category, tags } = article;
    const link = address(`${spec.slugOf(article)}/`);
    const topics = [
      category && categoryLabel(category, config),
      ...tags.map((tag) => tagLabel(tag, spec)),
    ];
    return nested('item', [
      ...element('title', title),
      ...element('link', link),
      ...element('guid', link),
      ...element('pubDate', timeOf(date)),
      ...element('dc:creator', author),
      ...topics.flatMap((topic) => element('category', topic)),
      // Feed readers take a description for HTML, so its text is escaped a second time.
      ...element('description', escapeXml(excerptOf(article) ?? '')),
    ]);
  });
  const channel = nested('channel', [
    ...element('title', config.title),
    ...element('link', address('')),
    ...element('description', `The newest articles of ${config.title}`),
    `<atom:link href="${escapeXml(address(FEED_PATH))}" rel="self" type="application/rss+xml"/>`,
    ...items,
  ]);
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<!-- ${GENERATED_MARK} -->`,
    ...nested(`rss version="2.0" ${NAMESPACES}`, channel),
  ];
  return { path: FEED_FILE, content: `${lines.join('\n')}\n` };
}
