import { z } from 'zod';
import { itemRef, slug } from '../../core/attributes.js';
import { defineTag } from '../../core/tag-processor.js';
import { code, inline } from '../../render/elements.js';
import { renderAnchoredId } from '../../render/item-parts.js';
import { proseTable } from '../../render/tables.js';

export const policy = defineTag({
  name: 'policy',
  description: 'Whenever one action or event occurs, another follows.',
  diff: { asProse: true },
  parents: ['domain'],
  attributes: z.object({
    id: slug.optional().describe('Names the policy'),
    source: itemRef('action', 'event').describe('What sets it off'),
    reaction: itemRef('action', 'event').describe('What follows'),
    outcome: z.string().optional().describe('Limits it to one outcome of the source'),
  }),
  bundlePath: 'policies',
  context: { follow: ['source', 'reaction', 'link'] },
  heading: 'Policies',
  renderAll: (tags, page) =>
    proseTable(
      ['Policy', 'When', 'Outcome', 'Then', 'Why'],
      tags.map((tag) => [
        renderAnchoredId(tag, page),
        inline('span', 'ss-name', page.links(tag, 'source')),
        tag.attributes.outcome && code(tag.attributes.outcome),
        inline('span', 'ss-name', page.links(tag, 'reaction')),
        page.body(tag),
      ]),
    ),
});
