import { z } from 'zod';
import { createRefSchema, itemRef, ref, rootId, slug } from '../../core/attributes.js';
import { defineTag } from '../../core/tag-processor.js';
import type { Content, Tag } from '../../core/tag.js';
import { capitalise } from '../../core/words.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { badge, card, code, facts, heading, joinChildren } from '../../render/elements.js';
import { renderLinksWithReasons } from '../../render/item-parts.js';
import { toNodes } from '../../render/markdown/children.js';
import { callRef, createIdCheck, suggestSingularName } from '../domains/index.js';

export const LAYERS = [
  'controller',
  'service',
  'repository',
  'worker',
  'gateway',
  'store',
  'util',
  'surface',
  'adapter',
  'infrastructure',
  'orchestrator',
  'contract',
] as const;

export const blueprint = defineTag({
  name: 'blueprint',
  description: 'How a part of the product is built.',
  parents: ['document'],
  attributes: z.object({
    id: rootId,
    type: z.enum(['infrastructure', 'architecture', 'module', 'plan']).describe('What it designs'),
    implements: z
      .array(
        ref(
          'feature',
          'flow',
          'domain',
          'story',
          'manifest',
          'milestone',
          'blueprint',
          'capability',
          'contract',
          'surface',
        ),
      )
      .optional()
      .describe('The documents that it realises'),
  }),
});

export const approach = defineTag({
  name: 'approach',
  description: 'A design decision and its reasons.',
  diff: { asProse: true },
  parents: ['blueprint'],
  attributes: z.object({ label: z.string().optional().describe('Its heading') }),
  bundlePath: 'approaches',
  context: { group: 'design', when: ['planned'] },
  render: (tag, page) => toNodes([heading(2, tag.attributes.label || 'Approach'), page.body(tag)]),
});

/** Maps each tag that connects a component to something to the attributes that name its target. */
export const WIRING_TAGS = {
  uses: ['component'],
  implements: ['action', 'operation'],
  emits: ['event'],
  listens: ['event'],
};

/** Renders consecutive `uses`, `implements`, `emits` or `listens` tags as one labelled line. */
function renderWiring(tags: Tag<unknown>[], page: ContentBuilder): Content[] {
  const name = tags[0]?.name as keyof typeof WIRING_TAGS;
  const entries = tags.map((tag) => {
    const targets = WIRING_TAGS[name]
      .map((kind) => toNodes(page.links(tag, kind)))
      .filter((nodes) => nodes.length > 0);
    return [joinChildren(targets), page.body(tag)] as const;
  });
  return facts([[capitalise(name), renderLinksWithReasons(entries)]]);
}

export const component = defineTag({
  name: 'component',
  description: 'One part of the implementation.',
  parents: ['blueprint'],
  attributes: z.object({
    id: slug.describe('A singular noun, such as `booking-service`'),
    layer: z.enum(LAYERS).optional().describe('Its place in the architecture'),
    tech: z.string().optional().describe('What it is built with'),
  }),
  suggestId: createIdCheck(suggestSingularName, 'plural-component', 'is a plural'),
  bundlePath: 'components',
  context: { group: 'design', follow: ['component'] },
  heading: 'Components',
  render(tag, page) {
    const badges = [badge(tag.attributes.layer, 'kind'), badge(tag.attributes.tech, 'tag')];
    return card(
      { kind: 'component', anchor: page.anchorOf(tag), title: tag.id && code(tag.id), badges },
      page.body(tag),
    );
  },
});

export const uses = defineTag({
  name: 'uses',
  description: 'A component that this one depends on. The body says why.',
  diff: { asProse: true },
  parents: ['component'],
  attributes: z.object({
    component: createRefSchema({ form: 'item', types: ['component'], missing: 'warning' }).describe(
      'The other component',
    ),
  }),
  older: { ref: 'component' },
  bundlePath: 'uses',
  context: { when: [] },
  renderAll: renderWiring,
});

export const implementsTag = defineTag({
  name: 'implements',
  description: 'An action or operation that the component carries out.',
  diff: { asProse: true },
  parents: ['component'],
  attributes: z.object({
    action: callRef().optional().describe('The action. An operation works here too'),
    operation: itemRef('operation').optional().describe('The operation'),
  }),
  parse(tag, { report }) {
    if (Object.keys(tag.attributeAt).some((name) => name !== 'scope')) return;
    const message = 'The implements tag names neither an action nor an operation.';
    report({
      code: 'missing-attribute',
      at: tag.at,
      message,
      hint: 'Add action="…" or operation="…".',
    });
  },
  bundlePath: 'implementations',
  context: { when: [] },
  renderAll: renderWiring,
});

const eventAttributes = z.object({ event: itemRef('event').describe('The event') });

export const emits = defineTag({
  name: 'emits',
  description: 'An event that the component publishes.',
  diff: { asProse: true },
  parents: ['component'],
  attributes: eventAttributes,
  bundlePath: 'emits',
  context: { when: [] },
  renderAll: renderWiring,
});

export const listens = defineTag({
  name: 'listens',
  description: 'An event that the component reacts to.',
  diff: { asProse: true },
  parents: ['component'],
  attributes: eventAttributes,
  bundlePath: 'listens',
  context: { when: [] },
  renderAll: renderWiring,
});
