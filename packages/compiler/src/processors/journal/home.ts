import { compareNewestFirst } from '../../core/by-date.js';
import type { AggregateLink } from '../../core/sidebar.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { block, heading, hyperlink, joinChildren } from '../../render/elements.js';
import type { Child } from '../../render/markdown/children.js';
import { FEED_PATH, getFeedArticles } from './feed.js';
import { renderArticleIndex, renderPost } from './post-list.js';

/** The number of articles that are shown with a summary. Older ones are listed by title. */
const SUMMARY_COUNT = 10;

/** Renders the home page in journal mode. */
export function renderJournalHome(links: readonly AggregateLink[], page: ContentBuilder): Child {
  const { spec } = page;
  const articles = spec.ofType('article').toSorted(compareNewestFirst);
  const newest = articles.slice(0, SUMMARY_COUNT).map((article) => renderPost(article, page));
  const older = articles.slice(SUMMARY_COUNT);
  const navigationLinks = links.map(({ link, label }) => hyperlink(spec.config.base + link, label));
  if (getFeedArticles(spec).length > 0) navigationLinks.push(hyperlink(page.url(FEED_PATH), 'RSS'));
  return [
    block('div', 'ss-posts', newest),
    older.length > 0 && [heading(2, 'Older articles'), renderArticleIndex(older, page)],
    navigationLinks.length > 0 && block('div', 'ss-chips', joinChildren(navigationLinks, ' ')),
  ];
}
