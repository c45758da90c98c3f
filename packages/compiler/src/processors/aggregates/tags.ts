import { defineAggregate } from '../../core/aggregate-processor.js';
import type { ContentBuilder } from '../../core/content-builder.js';
import {
  anchor,
  badge,
  block,
  blocks,
  heading,
  hyperlink,
  inline,
  joined,
  line,
  type Child,
} from '../../core/elements.js';
import { addTo, compareLabels, groupBy, uniqueBy } from '../../core/order.js';
import type { Content } from '../../core/tag.js';
import { tagAnchor, taggings, tagLabel, type Tagging } from './tag-tree.js';

function tagChip(tag: string, count: number, page: ContentBuilder): Child {
  const label = [tagLabel(tag, page.spec), ' ', inline('b', {}, String(count))];
  return hyperlink(`#${encodeURIComponent(tagAnchor(tag))}`, label);
}

function row({ document, items }: Tagging, page: ContentBuilder): Child {
  const named = uniqueBy(items, (item) => item.ref).filter((item) => item.anchor);
  const places = joined(named.map((item) => page.linkTo(item)));
  return line(
    'li',
    {},
    page.linkTo(document),
    named.length > 0 && [' ', inline('span', 'ss-note', places)],
    ' ',
    badge(document.type, 'type'),
  );
}

function tagHeading(tag: string, page: ContentBuilder): Child {
  return [blocks(anchor(tagAnchor(tag))), heading(2, tagLabel(tag, page.spec))];
}

/** A chip for each tag, then each tag's heading over its entries. */
export function tagSections(
  entries: readonly Tagging[],
  page: ContentBuilder,
  render: (entries: Tagging[]) => Child,
): Content[] {
  const groups = [...groupBy(entries, ({ tag }) => tag)];
  const chips = groups.map(([tag, group]) => tagChip(tag, group.length, page));
  return blocks(
    block('div', 'ss-chips', joined(chips, ' ')),
    groups.map(([tag, group]) => [tagHeading(tag, page), render(group)]),
  );
}

export const tagsAggregate = defineAggregate<Tagging>({
  id: 'tags',
  title: 'Tags',
  description: 'The documents that carry each tag, themselves or on one of their items.',
  collect: (spec) =>
    [...spec.memo(taggings).values()].flatMap((group) =>
      group.toSorted((a, b) => compareLabels(a.document.title, b.document.title)),
    ),
  render: (entries, page) =>
    tagSections(entries, page, (group) =>
      block(
        'ul',
        'ss-rows',
        group.map((entry) => row(entry, page)),
      ),
    ),
  // Every page links to `/tags#tag-…`, so those anchors stay here when the lists move.
  overview(_, page, parts) {
    const places = new Map<string, Child[]>();
    for (const { slug, title, entries } of parts) {
      for (const [tag, group] of groupBy(entries, (entry) => entry.tag)) {
        const label = [title, ' ', inline('b', {}, String(group.length))];
        addTo(places, tag, hyperlink(page.url(slug, tagAnchor(tag)), label));
      }
    }
    return blocks(
      [...places]
        .sort(([a], [b]) => compareLabels(a, b))
        .map(([tag, links]) => [
          tagHeading(tag, page),
          block('div', 'ss-chips', joined(links, ' ')),
        ]),
    );
  },
});
