import { defineAggregate } from '../../core/aggregate-processor.js';
import type { ContentBuilder } from '../../core/content-builder.js';
import {
  anchor,
  badge,
  block,
  toBlockContent,
  heading,
  hyperlink,
  inline,
  joinChildren,
  line,
  type Child,
} from '../../core/elements.js';
import { addTo, compareLabels, groupBy, uniqueBy } from '../../core/order.js';
import type { Content } from '../../core/tag.js';
import { getTagAnchor, collectTaggings, getTagLabel, type Tagging } from './tag-tree.js';

function renderTagChip(tag: string, count: number, page: ContentBuilder): Child {
  const label = [getTagLabel(tag, page.spec), ' ', inline('b', {}, String(count))];
  return hyperlink(`#${encodeURIComponent(getTagAnchor(tag))}`, label);
}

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

function renderTagHeading(tag: string, page: ContentBuilder): Child {
  return [toBlockContent(anchor(getTagAnchor(tag))), heading(2, getTagLabel(tag, page.spec))];
}

/** Renders a chip for each tag, followed by a section for each tag with its entries. */
export function renderTagSections(
  entries: readonly Tagging[],
  page: ContentBuilder,
  render: (entries: Tagging[]) => Child,
): Content[] {
  const groups = [...groupBy(entries, ({ tag }) => tag)];
  const chips = groups.map(([tag, group]) => renderTagChip(tag, group.length, page));
  return toBlockContent(
    block('div', 'ss-chips', joinChildren(chips, ' ')),
    groups.map(([tag, group]) => [renderTagHeading(tag, page), render(group)]),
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
  // Every page links to `/tags#tag-…`, so the overview keeps those anchors when the lists are split
  // across several pages.
  overview(_, page, parts) {
    const places = new Map<string, Child[]>();
    for (const { slug, title, entries } of parts) {
      for (const [tag, group] of groupBy(entries, (entry) => entry.tag)) {
        const label = [title, ' ', inline('b', {}, String(group.length))];
        addTo(places, tag, hyperlink(page.url(slug, getTagAnchor(tag)), label));
      }
    }
    return toBlockContent(
      [...places]
        .sort(([a], [b]) => compareLabels(a, b))
        .map(([tag, links]) => [
          renderTagHeading(tag, page),
          block('div', 'ss-chips', joinChildren(links, ' ')),
        ]),
    );
  },
});
