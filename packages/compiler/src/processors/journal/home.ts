import type { ContentBuilder } from '../../core/content-builder.js';
import { block, heading, hyperlink, joined, type Child } from '../../core/elements.js';
import type { AggregateLink } from '../../core/sidebar.js';
import { newestFirst } from '../aggregates/by-date.js';
import { FEED_PATH, feedArticles } from './feed.js';
import { articleIndex, post } from './post-list.js';

/** This many are shown with their summaries, and the older ones by title. */
const SHOWN = 10;

/** The home page in journal mode. */
export function journalHome(links: readonly AggregateLink[], page: ContentBuilder): Child {
  const { spec } = page;
  const articles = spec.ofType('article').toSorted(newestFirst);
  const newest = articles.slice(0, SHOWN).map((article) => post(article, page));
  const older = articles.slice(SHOWN);
  const ways = links.map(({ link, label }) => hyperlink(spec.config.base + link, label));
  if (feedArticles(spec).length > 0) ways.push(hyperlink(page.url(FEED_PATH), 'RSS'));
  return [
    block('div', 'ss-posts', newest),
    older.length > 0 && [heading(2, 'Older articles'), articleIndex(older, page)],
    ways.length > 0 && block('div', 'ss-chips', joined(ways, ' ')),
  ];
}
