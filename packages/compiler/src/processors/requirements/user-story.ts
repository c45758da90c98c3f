import { z } from 'zod';
import { slug } from '../../core/attributes.js';
import { defineTag } from '../../core/tag-processor.js';
import { badge, card, code } from '../../render/elements.js';
import { formatItemId, renderItemTitle } from './item-title.js';
import { formatCriterionSteps } from './requirement.js';

export const userStory = defineTag({
  name: 'user-story',
  description: 'What someone wants from a feature, with the scenarios that show it to work.',
  parents: ['feature'],
  attributes: z.object({
    id: slug.describe('Names it in references'),
    label: z.string().optional().describe('Its title'),
    priority: z.string().optional().describe('Its rank among the stories, such as `P1`'),
  }),
  bundlePath: 'userStories',
  context: { when: [] },
  heading: 'User stories',
  render: (tag, page) =>
    card(
      {
        kind: 'user-story',
        anchor: page.anchorOf(tag),
        title: renderItemTitle(tag),
        badges: badge(tag.attributes.priority, 'kind'),
      },
      page.body(tag),
    ),
});

export const acceptanceScenario = defineTag({
  name: 'acceptance-scenario',
  description: 'One case of a user story: given, when, then.',
  parents: ['user-story'],
  attributes: z.object({ id: slug.describe('Names the case within its story') }),
  within: (_, parent) => parent?.anchor,
  bundlePath: 'acceptanceScenarios',
  context: { when: [] },
  render: (tag, page) =>
    card(
      {
        kind: 'criterion',
        anchor: page.anchorOf(tag),
        title: tag.anchor && code(formatItemId(tag.anchor)),
      },
      page.body(tag).map(formatCriterionSteps),
    ),
});

export const successCriterion = defineTag({
  name: 'success-criterion',
  description: 'A measurable outcome of a feature. It is not traced as a requirement is.',
  parents: ['feature'],
  attributes: z.object({
    id: slug.describe('Names it in references'),
    label: z.string().optional().describe('Its title'),
  }),
  bundlePath: 'successCriteria',
  context: { when: [] },
  heading: 'Success criteria',
  render: (tag, page) =>
    card(
      { kind: 'success-criterion', anchor: page.anchorOf(tag), title: renderItemTitle(tag) },
      page.body(tag),
    ),
});
