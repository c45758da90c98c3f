import { z } from 'zod';
import { list, ref, slug } from '../../core/attributes.js';
import { defineTag } from '../../core/tag-processor.js';
import { badge, card, code, facts } from '../../render/elements.js';
import { renderTagBadges } from '../../render/item-parts.js';

export const rule = defineTag({
  name: 'rule',
  description: 'A constraint on the spec, on the implementation, or on both.',
  parents: ['domain', 'manifest', 'blueprint', 'model', 'approach', 'tag'],
  attributes: z.object({
    id: slug.describe('Names the constraint'),
    force: z.enum(['must', 'should']).describe('Whether it allows exceptions'),
    ref: ref().optional().describe('What it follows from, as `type/id#item`'),
    realm: z.enum(['global', 'spec', 'impl']).default('global').describe('What it constrains'),
    tags: list.optional().describe('Topics, for the tag pages'),
  }),
  bundlePath: 'rules',
  context: {
    group: 'constraints',
    when: ['referring', 'relevant', 'document'],
    // A rule about writing the spec does not bind the implementation.
    skip: ({ realm }) => realm === 'spec',
    omit: ({ realm }) => (realm === 'global' ? ['realm'] : []),
  },
  heading: 'Rules',
  render(tag, page) {
    const { force, realm, tags } = tag.attributes;
    const badges = [
      badge(force, 'force'),
      realm !== 'global' && badge(realm, 'kind'),
      renderTagBadges(tags),
    ];
    return card(
      { kind: 'rule', anchor: page.anchorOf(tag), title: tag.id && code(tag.id), badges },
      page.body(tag),
      facts([['Follows from', page.links(tag, 'rule')]]),
    );
  },
});
