import { z } from 'zod';
import { list, slug } from '../../core/attributes.js';
import { defineTag } from '../../core/tag-processor.js';
import { humanise } from '../../core/words.js';
import { anchor, inline, strong } from '../../render/elements.js';
import { proseTable } from '../../render/tables.js';

export const glossary = defineTag({
  name: 'glossary',
  description: 'Holds the terms of a domain.',
  diff: { asProse: true },
  parents: ['domain'],
  heading: 'Glossary',
  render: (tag, page) => page.body(tag),
  context: { when: [] },
});

export const term = defineTag({
  name: 'term',
  description: 'A word of the domain, and what it means.',
  parents: ['glossary'],
  attributes: z.object({
    id: slug.describe('The term, in kebab-case or as capitalised words'),
    label: z.string().optional().describe('How it is written in prose'),
    aliases: list.optional().describe('Other words for it. With commas, an alias may hold spaces'),
  }),
  freeId: true,
  normalise({ attributes }) {
    const { aliases } = attributes;
    if (typeof aliases === 'string' && aliases.includes(','))
      attributes.aliases = aliases.split(',');
  },
  bundlePath: 'terms',
  context: {
    group: 'vocabulary',
    when: ['named'],
    omit: ({ id, label }) => (label === humanise(String(id)) ? ['label'] : []),
  },
  row: (tag, row) => ({ ...row, aliases: tag.attributes.aliases?.join(', ') }),
  renderAll: (tags, page) =>
    proseTable(
      ['Term', 'Meaning'],
      tags.map((tag) => {
        const { id, label = humanise(id), aliases } = tag.attributes;
        const also = aliases?.length
          ? inline('span', 'ss-note ss-aliases', `also ${aliases.join(', ')}`)
          : undefined;
        return [[anchor(page.anchorOf(tag)), strong(label), also && [' ', also]], page.body(tag)];
      }),
    ),
});
