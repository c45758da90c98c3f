import { z } from 'zod';
import { date, ref, rootId } from '../../core/attributes.js';
import { defineTag } from '../../core/tag-processor.js';
import { badge } from '../../render/elements.js';
import { proseTable } from '../../render/tables.js';

export const milestone = defineTag({
  name: 'milestone',
  description: 'A set of features and flows that ship together.',

  parents: ['document'],
  attributes: z.object({
    id: rootId,
    label: z.string().optional().describe('Its name on the roadmap. `name` works too'),
    date: date.optional().describe('When it is due'),
    status: z.enum(['planned', 'in-progress', 'done']).optional().describe('How far it is'),
  }),
  normalise({ attributes }) {
    if (attributes.label !== undefined || attributes.name === undefined) return;
    attributes.label = attributes.name;
    delete attributes.name;
  },
});

export const includes = defineTag({
  name: 'includes',
  description: 'A feature or flow that belongs to the milestone.',
  diff: { asProse: true },
  parents: ['milestone'],
  attributes: z.object({
    ref: ref('feature', 'flow').describe(
      'The feature or flow. A bare id that both have means the feature',
    ),
  }),
  bundlePath: 'includes',
  context: { when: [] },
  heading: 'Includes',
  renderAll: (tags, page) =>
    proseTable(
      ['Document', 'Type', 'Status', 'Note'],
      tags.map((tag) => {
        const document = page.spec.follow(page.item(tag), 'includes')?.document;
        const badges = [badge(document?.type, 'type'), badge(document?.status, 'status')];
        return [page.links(tag, 'includes'), ...badges, page.body(tag)];
      }),
    ),
});
