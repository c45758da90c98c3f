import type { AggregatePart } from '../core/aggregate-processor.js';
import { addTo, compareLabels, groupBy } from '../core/order.js';
import type { Content } from '../core/tag.js';
import type { ContentBuilder } from './content-builder.js';
import { anchor, block, heading, hyperlink, inline, joinChildren } from './elements.js';
import { toBlockContent, type Child } from './markdown/children.js';
import { getTagAnchor, getTagLabel, type Tagging } from './tag-tree.js';

function renderTagChip(tag: string, count: number, page: ContentBuilder): Child {
  const label = [getTagLabel(tag, page.spec), ' ', inline('b', {}, String(count))];
  return hyperlink(`#${encodeURIComponent(getTagAnchor(tag))}`, label);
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

/** Every page links to `/tags#tag-…`, so the overview keeps those anchors when the lists are split. */
export function renderTagOverview(
  parts: readonly AggregatePart<Tagging>[],
  page: ContentBuilder,
): Content[] {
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
}
