import { defineAggregate } from '../../core/aggregate-processor.js';
import { newestFirst } from '../aggregates/by-date.js';
import { taggings, type Tagging } from '../aggregates/tag-tree.js';
import { tagsAggregate, tagSections } from '../aggregates/tags.js';
import { articleIndex } from './post-list.js';

export const articleTagsAggregate = defineAggregate<Tagging>({
  id: 'article-tags',
  slug: 'articles/tags',
  title: 'Articles by tag',
  description: 'The articles on each topic, newest first.',
  journal: true,
  collect: (spec) =>
    [...spec.memo(taggings).values()].flatMap((group) =>
      group
        .filter(({ tag, document }) => document.type === 'article' && document.tags.includes(tag))
        .sort((a, b) => newestFirst(a.document, b.document)),
    ),
  render: (entries, page) =>
    tagSections(entries, page, (group) =>
      articleIndex(
        group.map(({ document }) => document),
        page,
      ),
    ),
  overview: tagsAggregate.overview,
  bundle: (entries) =>
    entries.map(({ tag, document: { ref, title, date } }) => ({ sourceId: ref, tag, title, date })),
});
