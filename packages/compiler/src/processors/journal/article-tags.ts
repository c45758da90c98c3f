import { defineAggregate } from '../../core/aggregate-processor.js';
import {
  collectTaggings,
  compareNewestFirst,
  renderTagSections,
  tagsAggregate,
  type Tagging,
} from '../aggregates/index.js';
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
  overview: tagsAggregate.overview,
  bundle: (entries) =>
    entries.map(({ tag, document: { ref, title, date } }) => ({ sourceId: ref, tag, title, date })),
});
