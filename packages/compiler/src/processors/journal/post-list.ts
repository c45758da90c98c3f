import type { ContentBuilder } from '../../core/content-builder.js';
import type { Document } from '../../core/document.js';
import { badge, block, heading, inline, line, type Child } from '../../core/elements.js';
import { rootOf } from '../../core/outline.js';
import { plainText } from '../../core/plain-text.js';
import type { Content } from '../../core/tag.js';
import { newestFirst } from '../aggregates/by-date.js';
import { leadText } from '../aggregates/layout.js';
import { byline } from './article.js';
import { time } from './long-date.js';

const MAX_EXCERPT = 240;

/** Its tldr or description, else how its first paragraph starts. */
export function excerptOf(article: Document): string | undefined {
  const lead = leadText(article);
  if (lead) return lead;
  const paragraphs = [...article.body, ...(rootOf(article)?.children ?? [])].filter(
    (node) => node.type === 'paragraph' && node.children.some(({ type }) => type === 'text'),
  );
  const signs = [...plainText(paragraphs.slice(0, 1))];
  const text = signs.slice(0, MAX_EXCERPT).join('');
  return signs.length > MAX_EXCERPT ? `${text.replace(/[\s,;:.]+\S*$/, '')}…` : text || undefined;
}

function draftBadge({ status }: Document): Child {
  return status?.toLowerCase() === 'draft' && [' ', badge('draft', 'status')];
}

/** An article as the home page shows it. */
export function post(article: Document, page: ContentBuilder): Content {
  return block(
    'article',
    'ss-post',
    byline(article, page.spec.config),
    line('h2', {}, page.linkTo(article), draftBadge(article)),
    excerptOf(article),
  );
}

/** Titles with their dates, a line each. */
export function articleIndex(articles: readonly Document[], page: ContentBuilder): Content {
  const rows = articles.map((article) => {
    const date = article.date && [' ', inline('span', 'ss-note', time(article.date))];
    return line('li', {}, page.linkTo(article), draftBadge(article), date);
  });
  return block('ul', 'ss-index', rows);
}

/** "Related" for a journal's readers, who care neither which way a link runs nor of what kind it is. */
export function relatedArticles(articles: readonly Document[], page: ContentBuilder): Child {
  const sorted = [...new Set(articles)].sort(newestFirst);
  const list = block('div', { 'data-pagefind-ignore': '' }, articleIndex(sorted, page));
  return sorted.length > 0 && [heading(2, 'Related'), list];
}
