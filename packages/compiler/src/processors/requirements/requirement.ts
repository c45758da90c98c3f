import { z } from 'zod';
import { isTag } from '../../core/ast-walker.js';
import { createRefSchema, list, localRef, slug } from '../../core/attributes.js';
import type { Item } from '../../core/edge.js';
import type { Spec } from '../../core/spec.js';
import { defineTag } from '../../core/tag-processor.js';
import type { Content, Tag } from '../../core/tag.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { badge, card, facts, joinChildren, paragraph, strong } from '../../render/elements.js';
import { renderTagBadges } from '../../render/item-parts.js';
import type { Child } from '../../render/markdown/children.js';
import { apiItemRef } from '../domains/index.js';
import { formatItemId, renderItemTitle } from './item-title.js';
import { findCitingTasks } from './progress.js';
import { listLinkNames, renderRequirementFacts } from './requirement-links.js';
import { renderTaskBox } from './task.js';
import { renderCriterionBadge, renderTraceBadges, renderTraceLinks } from './trace-badges.js';

const PRIORITIES = ['must', 'should', 'could', 'wont'] as const;

const KEYWORD = /(?:^|\n)((?:Given|When|Then|And|But)\b)/;

/** Puts each Given, When and Then on its own line, as the author wrote them. */
export function formatCriterionSteps(node: Content): Content {
  if (node.type !== 'paragraph') return node;
  if (!node.children.some((each) => each.type === 'text' && KEYWORD.test(each.value))) return node;
  const children = node.children.map((child, index): Child => {
    if (child.type !== 'text') return child;
    return child.value.split(KEYWORD).map((part, partIndex) => {
      if (partIndex % 2 === 0) return part;
      const startsText = partIndex === 1 && child.value.startsWith(part);
      if (startsText) return index === 0 ? strong(part) : part;
      return [{ type: 'break' }, strong(part)];
    });
  });
  return paragraph(children);
}

function renderCitingTasks(item: Item<unknown>, page: ContentBuilder): Child {
  const links = findCitingTasks(item, page.spec).map((each) => [
    renderTaskBox(each.tag.attributes),
    page.linkTo(each, formatItemId(each.tag.id)),
  ]);
  return facts([['Tasks', joinChildren(links, ' ')]]);
}

function renderCriterionCard(
  tag: Tag<{ requirement: string; label?: string | undefined }>,
  page: ContentBuilder,
  isStandalone: boolean,
): Content {
  const isNamed = tag.id !== tag.attributes.requirement || tag.attributes.label;
  return card(
    {
      kind: 'criterion',
      anchor: page.anchorOf(tag),
      title: isNamed && renderItemTitle(tag),
      badges: [renderCriterionBadge(page.item(tag), page)],
    },
    isStandalone && page.attributes(tag, ['id', 'label']),
    page.body(tag).map(formatCriterionSteps),
  );
}

/**
 * Extracts the id from a reference: both `save-url` and `manifest/product#save-url` give
 * `save-url`.
 */
function parseRequirementId(written: unknown): string {
  return String(written).replace(/.*[#:]/, '');
}

export const criterion = defineTag({
  name: 'criterion',
  description: 'One case that shows whether a requirement is met: given, when, then.',
  diff: {
    // The requirement is already part of the ref.
    fields: (fields) => ({ ...fields, requirement: undefined }),
  },
  parents: ['criteria'],
  attributes: z.object({
    requirement: localRef('requirement').describe('The requirement that it tests'),
    id: slug.optional().describe('Names the case. By default, the id of its requirement'),
    label: z.string().optional().describe('Its title'),
  }),
  normalise({ attributes }) {
    if (attributes.requirement) attributes.id ??= parseRequirementId(attributes.requirement);
  },
  within: (tag) => parseRequirementId(tag.attributes.requirement),
  scopeFrom: 'requirement',
  bundlePath: 'criteria',
  context: { when: [], omit: (row) => (row.id === row.requirement ? ['id'] : []) },
  row: (tag, row) => ({ ...row, id: tag.id }),
  render(tag, page): Content[] {
    const shownAbove = page.spec.follow(page.item(tag), 'requirement')?.document === page.document;
    return shownAbove ? [] : [renderCriterionCard(tag, page, true)];
  },
});

export const criteria = defineTag({
  name: 'criteria',
  description: 'Holds the acceptance criteria of a document.',
  diff: { asProse: true },
  parents: ['document', 'feature', 'manifest', 'domain'],
  render: (tag, page) => page.body(tag),
  context: { when: [] },
});

type Criterion = Item<{ requirement: string; id?: string | undefined }, undefined>;

/** Returns the criteria that test a requirement, in source order. */
export function findCriteria(item: Item<unknown>, spec: Spec): Criterion[] {
  return spec
    .edgesToItem(item)
    .filter(({ from, kind }) => kind === 'requirement' && isTag(from.tag, criterion))
    .map(({ from }) => from as Criterion);
}

export const requirement = defineTag({
  name: 'requirement',
  description: 'One thing that the system has to do.',
  parents: ['feature', 'manifest', 'domain'],
  attributes: z.object({
    id: slug.describe('Names the behaviour'),
    label: z.string().optional().describe('Its title'),
    priority: z.enum(PRIORITIES).default('must').describe('How much it matters'),
    tags: list.optional().describe('Topics, for the tag pages'),
    uses: z
      .array(apiItemRef())
      .optional()
      .describe('The actions, events, operations and errors that it is about'),
    'depends-on': z
      .array(createRefSchema({ form: 'dependency', types: ['requirement'], hidesWithTarget: true }))
      .optional()
      .describe('The requirements, or whole features, that have to be met first'),
    owner: z.string().optional().describe('Who answers for it'),
  }),
  diff: {
    fields(fields, item) {
      const { uses, 'depends-on': dependsOn } = listLinkNames(item);
      // The order of the names means nothing.
      return { ...fields, uses: uses.sort(), 'depends-on': dependsOn.sort() };
    },
  },
  // Code and tests point at a requirement's anchor, so it must not change.
  keepsAnchor: true,
  bundlePath: 'requirements',
  row: (tag, row, { document }) => ({ ...row, ...listLinkNames({ document, tag }) }),
  context: {
    group: 'requirements',
    when: ['relevant', 'document'],
    rank: ({ priority = 'must' }) => PRIORITIES.findIndex((each) => each === priority),
  },
  heading: 'Requirements',
  render(tag, page): Content {
    const item = page.item(tag);
    const badges = [
      badge(tag.attributes.priority, 'priority'),
      renderTraceBadges(item, page),
      renderTagBadges(tag.attributes.tags),
    ];
    return card(
      { kind: 'requirement', anchor: page.anchorOf(tag), title: renderItemTitle(tag), badges },
      page.body(tag),
      renderRequirementFacts(item, page),
      findCriteria(item, page.spec).map((each) =>
        renderCriterionCard(each.tag, page.within(each.document), false),
      ),
      renderCitingTasks(item, page),
      renderTraceLinks(item, page),
    );
  },
});
