import { defineAggregate } from '../../core/aggregate-processor.js';
import { compareNewestFirst } from '../../core/by-date.js';
import { renderTagOverview, renderTagSections } from '../../render/tag-sections.js';
import { collectTaggings, type Tagging } from '../../render/tag-tree.js';
import { renderArticleIndex } from './post-list.js';

export const articleTagsAggregate = defineAggregate<Tagging>({
  id: 'article-tags',
  slug: 'articles/tags',
  title: 'Articles by tag',
  description: 'The articles on each topic, newest first.',
  journal: true,
  collect: (spec) =>
    [...spec.memo(collectTaggings).values()].flatMap((group) =>
      group
        .filter(({ tag, document }) => document.type === 'article' && document.tags.includes(tag))
        .sort((a, b) => compareNewestFirst(a.document, b.document)),
    ),
  render: (entries, page) =>
    renderTagSections(entries, page, (group) =>
      renderArticleIndex(
        group.map(({ document }) => document),
        page,
      ),
    ),
  overview: (_, page, parts) => renderTagOverview(parts, page),
  bundle: (entries) =>
    entries.map(({ tag, document: { ref, title, date } }) => ({ sourceId: ref, tag, title, date })),
});
