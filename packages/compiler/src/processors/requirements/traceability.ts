import { defineAggregate } from '../../core/aggregate-processor.js';
import { splitWordList } from '../../core/attributes.js';
import type { Item } from '../../core/edge.js';
import { scalarToText } from '../../core/json.js';
import { compareLabels, groupBy } from '../../core/order.js';
import { mapOnce } from '../../core/pure.js';
import { markdownOf } from '../../render/bundle-builder.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { badge, block, card, code, heading, paragraph } from '../../render/elements.js';
import { stats } from '../../render/layout.js';
import { toBlockContent, type Child } from '../../render/markdown/children.js';
import { computeCoverage, renderCoverageMeters, type Coverage } from './coverage.js';
import { renderItemTitle } from './item-title.js';
import { listLinkRefs, renderRequirementFacts } from './requirement-links.js';
import { formatCriterionSteps } from './requirement.js';
import { renderCriterionBadge, renderTraceBadges, renderTraceLinks } from './trace-badges.js';
import { renderTraceNotice } from './trace-notice.js';

function renderTotals(entries: readonly Coverage[], filter?: string): Child {
  const count = (test: (entry: Coverage) => boolean): number => entries.filter(test).length;
  const stale = count(({ gaps }) => gaps.includes('stale'));
  return [
    stats([
      [entries.length, 'requirement'],
      [count(({ priority }) => priority === 'must'), 'is a must', 'are musts'],
      [entries.reduce((sum, { criteria }) => sum + criteria.length, 0), 'criterion', 'criteria'],
      [count(({ gaps }) => gaps.length > 0), 'has a gap', 'have gaps'],
      ...(stale > 0 ? [[stale, 'is stale', 'are stale'] as const] : []),
    ]),
    renderCoverageMeters(entries, filter),
  ];
}

function renderCriterionRow(criterion: Item, page: ContentBuilder): Child {
  const steps = page.within(criterion.document).body(criterion.tag).map(formatCriterionSteps);
  const state = renderCriterionBadge(criterion, page);
  return block('li', {}, steps, state && paragraph(state));
}

function renderRequirementCard(
  { item, priority, criteria, gaps }: Coverage,
  page: ContentBuilder,
): Child {
  const rows = criteria.map((criterion) => renderCriterionRow(criterion, page));
  return card(
    {
      kind: 'traced',
      title: page.linkTo(item, renderItemTitle(item.tag) || code(item.title)),
      badges: [
        badge(priority, 'priority'),
        renderTraceBadges(item, page),
        gaps.includes('no-criteria') && badge('no criteria', 'gap'),
      ],
      attributes: { 'data-priority': priority, 'data-gaps': gaps.join(' ') || undefined },
    },
    page.within(item.document).body(item.tag),
    renderRequirementFacts(item, page),
    rows.length > 0 && block('ul', { class: 'ss-checks', 'aria-label': 'Criteria' }, rows),
    renderTraceLinks(item, page),
  );
}

export const traceabilityAggregate = defineAggregate<Coverage>({
  id: 'traceability',
  title: 'Requirements',
  description: 'Every requirement, with its priority and what shows that it is met.',
  bundleIds: ['requirements'],
  collect: (spec) =>
    [...groupBy(spec.memo(computeCoverage), ({ document }) => document)]
      .sort(([a], [b]) => compareLabels(a.title, b.title))
      .flatMap(([, entries]) => entries),
  overview: (entries, page) => toBlockContent(renderTraceNotice(page), renderTotals(entries)),
  render(entries, page) {
    const sections = [...groupBy(entries, (entry) => entry.document)].map(([document, group]) =>
      block(
        'section',
        {},
        heading(2, page.linkTo(document)),
        group.map((entry) => renderRequirementCard(entry, page)),
      ),
    );
    return toBlockContent(
      renderTraceNotice(page),
      renderTotals(entries, ''),
      block('ss-requirement-filter', {}, sections),
    );
  },
  bundle: mapOnce(({ document, item, priority, criteria, trace }, spec) => ({
    sourceId: document.ref,
    id: item.tag.id,
    label: scalarToText(item.tag.attributes.label),
    priority,
    tags: splitWordList(item.tag.attributes.tags ?? []),
    ...listLinkRefs(item, spec),
    owner: scalarToText(item.tag.attributes.owner),
    criteria: criteria.length,
    state: trace?.state,
    text: markdownOf(item, spec),
    // A duplicate id gets another anchor, under which `aggregate/trace` lists it.
    anchor: item.tag.anchor === item.tag.id ? undefined : item.tag.anchor,
  })),
});
