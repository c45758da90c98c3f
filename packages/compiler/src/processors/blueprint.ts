import { z } from 'zod';
import { callRef, itemRef, pointer, ref, slug } from '../core/attributes.js';
import type { ContentBuilder } from '../core/content-builder.js';
import { badge, card, code, facts, heading, joined, nodesOf } from '../core/elements.js';
import { defineTag } from '../core/tag-processor.js';
import type { Content, Tag } from '../core/tag.js';
import { capitalise } from '../core/words.js';
import { withReasons } from './item-parts.js';
import { rootId } from './roots.js';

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
  parents: ['blueprint'],
  attributes: z.object({ label: z.string().optional().describe('Its heading') }),
  bundlePath: 'approaches',
  render: (tag, page) => nodesOf([heading(2, tag.attributes.label || 'Approach'), page.body(tag)]),
});

/** Each tag that ties a component to something, with the attributes that name it. */
export const WIRES = {
  uses: ['component'],
  implements: ['action', 'operation'],
  emits: ['event'],
  listens: ['event'],
};

/** A run of `uses`, `implements`, `emits` or `listens`, as one labelled line. */
function wiring(tags: Tag<unknown>[], page: ContentBuilder): Content[] {
  const name = tags[0]?.name as keyof typeof WIRES;
  const entries = tags.map((tag) => {
    const targets = WIRES[name]
      .map((kind) => nodesOf(page.links(tag, kind)))
      .filter((nodes) => nodes.length > 0);
    return [joined(targets), page.body(tag)] as const;
  });
  return facts([[capitalise(name), withReasons(entries)]]);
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
  bundlePath: 'components',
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
  parents: ['component'],
  attributes: z.object({
    component: pointer({ form: 'item', types: ['component'], missing: 'warning' }).describe(
      'The other component',
    ),
  }),
  older: { ref: 'component' },
  bundlePath: 'uses',
  renderAll: wiring,
});

export const implementsTag = defineTag({
  name: 'implements',
  description: 'An action or operation that the component carries out.',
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
  renderAll: wiring,
});

const onEvent = z.object({ event: itemRef('event').describe('The event') });

export const emits = defineTag({
  name: 'emits',
  description: 'An event that the component publishes.',
  parents: ['component'],
  attributes: onEvent,
  bundlePath: 'emits',
  renderAll: wiring,
});

export const listens = defineTag({
  name: 'listens',
  description: 'An event that the component reacts to.',
  parents: ['component'],
  attributes: onEvent,
  bundlePath: 'listens',
  renderAll: wiring,
});
