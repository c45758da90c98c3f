import { compareNewestFirst } from '../../core/by-date.js';
import type { Document } from '../../core/document.js';
import { findRootTag } from '../../core/outline.js';
import { plainText } from '../../core/plain-text.js';
import type { Content } from '../../core/tag.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { badge, block, heading, inline, line } from '../../render/elements.js';
import { getLeadText } from '../../render/layout.js';
import type { Child } from '../../render/markdown/children.js';
import { renderByline } from './article.js';
import { time } from './common/long-date.js';

const MAX_EXCERPT_LENGTH = 240;

/** Returns the article's tldr or description, falling back to the start of its first paragraph. */
export function getArticleExcerpt(article: Document): string | undefined {
  const lead = getLeadText(article);
  if (lead) return lead;
  const paragraphs = [...article.body, ...(findRootTag(article)?.children ?? [])].filter(
    (node) => node.type === 'paragraph' && node.children.some(({ type }) => type === 'text'),
  );
  const characters = [...plainText(paragraphs.slice(0, 1))];
  const text = characters.slice(0, MAX_EXCERPT_LENGTH).join('');
  return characters.length > MAX_EXCERPT_LENGTH
    ? `${text.replace(/[\s,;:.]+\S*$/, '')}…`
    : text || undefined;
}

function renderDraftBadge({ status }: Document): Child {
  return status?.toLowerCase() === 'draft' && [' ', badge('draft', 'status')];
}

/** Renders an article's preview for the home page. */
export function renderPost(article: Document, page: ContentBuilder): Content {
  return block(
    'article',
    'ss-post',
    renderByline(article, page.spec.config),
    line('h2', {}, page.linkTo(article), renderDraftBadge(article)),
    getArticleExcerpt(article),
  );
}

/** Renders one line for each article, with its title and date. */
export function renderArticleIndex(articles: readonly Document[], page: ContentBuilder): Content {
  const rows = articles.map((article) => {
    const date = article.date && [' ', inline('span', 'ss-note', time(article.date))];
    return line('li', {}, page.linkTo(article), renderDraftBadge(article), date);
  });
  return block('ul', 'ss-index', rows);
}

/**
 * Renders "Related" as one flat list, because a journal's readers do not care about a link's
 * direction or kind.
 */
export function renderRelatedArticles(articles: readonly Document[], page: ContentBuilder): Child {
  const sorted = [...new Set(articles)].sort(compareNewestFirst);
  const list = block('div', { 'data-pagefind-ignore': '' }, renderArticleIndex(sorted, page));
  return sorted.length > 0 && [heading(2, 'Related'), list];
}
