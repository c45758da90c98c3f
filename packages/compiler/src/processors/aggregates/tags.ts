import { defineAggregate } from '../../core/aggregate-processor.js';
import { compareLabels, uniqueBy } from '../../core/order.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { badge, block, inline, joinChildren, line } from '../../render/elements.js';
import type { Child } from '../../render/markdown/children.js';
import { renderTagOverview, renderTagSections } from '../../render/tag-sections.js';
import { collectTaggings, type Tagging } from '../../render/tag-tree.js';

function renderTaggingRow({ document, items }: Tagging, page: ContentBuilder): Child {
  const named = uniqueBy(items, (item) => item.ref).filter((item) => item.anchor);
  const places = joinChildren(named.map((item) => page.linkTo(item)));
  return line(
    'li',
    {},
    page.linkTo(document),
    named.length > 0 && [' ', inline('span', 'ss-note', places)],
    ' ',
    badge(document.type, 'type'),
  );
}

export const tagsAggregate = defineAggregate<Tagging>({
  id: 'tags',
  title: 'Tags',
  description: 'The documents that carry each tag, themselves or on one of their items.',
  collect: (spec) =>
    [...spec.memo(collectTaggings).values()].flatMap((group) =>
      group.toSorted((a, b) => compareLabels(a.document.title, b.document.title)),
    ),
  render: (entries, page) =>
    renderTagSections(entries, page, (group) =>
      block(
        'ul',
        'ss-rows',
        group.map((entry) => renderTaggingRow(entry, page)),
      ),
    ),
  overview: (_, page, parts) => renderTagOverview(parts, page),
});
