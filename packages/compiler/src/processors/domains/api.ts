import { z } from 'zod';
import { createRefSchema, itemRef, slug } from '../../core/attributes.js';
import { defineTag } from '../../core/tag-processor.js';
import { getAttributePosition } from '../../core/tag.js';
import { toKebabCase } from '../../core/words.js';
import { anchor, badge, code, facts, line } from '../../render/elements.js';
import { addTagHeadings } from '../../render/headings.js';
import { renderAnchoredId, renderLinksWithReasons } from '../../render/item-parts.js';
import { toBlockContent, toNodes } from '../../render/markdown/children.js';
import { proseTable } from '../../render/tables.js';
import { renderApiCard, renderUsingRequirements } from './api-card.js';
import { createIdCheck, suggestActionName, suggestEventName } from './english-names.js';
import { checkRoute, explainRouteBreak, routeAttribute } from './route.js';

export const api = defineTag({
  name: 'api',
  description: 'Holds the actions, events, operations and errors of a domain or feature.',
  diff: { asProse: true },
  parents: ['domain', 'feature'],
  heading: 'API',
  render: (tag, page) => page.render(addTagHeadings(tag.children, page.spec.registry, 3)),
  context: { when: [] },
});

export const action = defineTag({
  name: 'action',
  description: 'A command: something that is asked of the system.',
  diff: { role: 'called', explainBreak: explainRouteBreak },
  parents: ['api'],
  attributes: z.object({
    name: slug.describe('An imperative, such as `book-shelf`'),
    route: routeAttribute,
  }),
  identity: 'name',
  suggestId: createIdCheck(
    suggestActionName,
    'action-tense',
    'is in the past tense, like an event',
  ),
  parse: checkRoute,
  bundlePath: 'actions',
  context: { when: ['mentioned'], follow: ['throws', 'route'] },
  heading: 'Actions',
  render: renderApiCard,
});

export const event = defineTag({
  name: 'event',
  description: 'A fact: something that has happened.',
  diff: { role: 'called' },
  parents: ['api'],
  attributes: z.object({ name: slug.describe('In the past tense, such as `shelf-booked`') }),
  identity: 'name',
  suggestId: createIdCheck(suggestEventName, 'event-tense', 'is an imperative, like an action'),
  bundlePath: 'events',
  context: { when: ['mentioned'] },
  heading: 'Events',
  render: renderApiCard,
});

export const operation = defineTag({
  name: 'operation',
  description: 'A call that returns a result or throws an error.',
  diff: {
    role: 'called',
    explainBreak(change) {
      const { name, before, after } = change;
      if (name === 'idempotent' && before === 'true') return 'It is no longer safe to repeat.';
      return name === 'type' && after === 'write' ? 'It now writes.' : explainRouteBreak(change);
    },
  },
  parents: ['api'],
  attributes: z.object({
    name: slug.describe('What it does, such as `list-firings`'),
    type: z.enum(['read', 'write']).describe('Whether it changes anything'),
    idempotent: z.boolean().optional().describe('Whether repeating it changes nothing more'),
    route: routeAttribute,
  }),
  identity: 'name',
  parse: checkRoute,
  bundlePath: 'operations',
  context: { when: ['mentioned'], follow: ['throws', 'route'] },
  heading: 'Operations',
  render(tag, page) {
    const { type, idempotent } = tag.attributes;
    return renderApiCard(tag, page, [
      badge(type, 'kind'),
      idempotent && badge('idempotent', 'kind'),
    ]);
  },
});

export const errorTag = defineTag({
  name: 'error',
  description: 'One way in which an action or operation fails.',
  diff: {
    role: 'called',
    // Callers identify an error by its code.
    safeToRename: true,
    explainBreak: ({ name, before, after }) =>
      name === 'code' && before && after ? 'Callers rely on its code.' : undefined,
  },
  parents: ['api'],
  attributes: z.object({
    id: slug.describe('What went wrong, such as `firing-full`'),
    code: z.string().describe('What a caller receives, in UPPER_SNAKE'),
    category: z
      .enum(['domain', 'technical'])
      .default('domain')
      .describe('A rule of the domain, or a fault of the system'),
  }),
  parse(tag, { report }) {
    const from = tag.attributes.code;
    if (!from || /^[\p{Lu}\p{Lo}\d]+(_[\p{Lu}\p{Lo}\d]+)*$/u.test(from)) return;
    const to = toKebabCase(from).replaceAll('-', '_').toUpperCase();
    const message = `The error code "${from}" is not UPPER_SNAKE.`;
    report({
      code: 'id-case',
      at: getAttributePosition(tag, 'code'),
      message,
      hint: `Write "${to}".`,
      fix: { from, to },
    });
  },
  bundlePath: 'errors',
  context: { when: ['mentioned'] },
  heading: 'Errors',
  renderAll: (tags, page) =>
    proseTable(
      ['Error', 'Code', 'Category', 'Meaning', 'Required by'],
      tags.map((tag) => {
        const { code: text, category } = tag.attributes;
        return [
          renderAnchoredId(tag, page),
          text && code(text),
          category,
          page.body(tag),
          renderUsingRequirements(tag, page),
        ];
      }),
    ),
});

export const property = defineTag({
  name: 'property',
  description: 'One field of an action, event, operation or result.',
  diff: {
    role(parent) {
      if (parent?.name === 'action' || parent?.name === 'operation') return 'sent';
      return parent?.name === 'event' || parent?.name === 'returns' ? 'received' : undefined;
    },
    explainBreak: ({ name, before, after }, role) =>
      role && name === 'type' && before && after ? 'Callers rely on its type.' : undefined,
  },
  parents: ['action', 'event', 'operation', 'returns', 'tag'],
  attributes: z.object({
    name: slug.describe('Names the field'),
    type: z.string().optional().describe('Its type, in any notation'),
    required: z.boolean().optional().describe('Whether it must be present'),
    description: z.string().optional().describe('What it holds. The body says the same at length'),
  }),
  identity: 'name',
  within: (_, parent) => parent?.anchor,
  bundlePath: 'properties',
  context: {
    when: [],
    // A property says little alone, and dozens share each name.
    search: false,
  },
  row(tag, { text, ...row }) {
    const description = [tag.attributes.description, text].filter(Boolean).join('\n\n');
    return { ...row, description };
  },
  renderAll: (tags, page) =>
    proseTable(
      ['Property', 'Type', 'Required', 'Description'],
      tags.map((tag) => {
        const { type, required, description } = tag.attributes;
        const needed = required !== undefined && (required ? 'yes' : 'no');
        return [
          renderAnchoredId(tag, page),
          type && code(type),
          needed,
          [toBlockContent(description), page.body(tag)],
        ];
      }),
    ),
});

export const returns = defineTag({
  name: 'returns',
  description: 'The result of an operation. Its properties have the parent `<operation>/returns`.',
  diff: { container: true },
  parents: ['operation'],
  within: (_, parent) => parent?.anchor,
  bundlePath: 'returns',
  context: { when: [] },
  row: (_, row) => (row.text ? row : undefined),
  render: (tag, page) =>
    toNodes([line('div', 'ss-label', anchor(page.anchorOf(tag)), 'Returns'), page.body(tag)]),
});

export const throws = defineTag({
  name: 'throws',
  description: 'An error that the operation may end with. The body says when.',
  diff: { asProse: true },
  parents: ['operation', 'action'],
  attributes: z.object({ ref: itemRef('error').describe('The id of the error') }),
  bundlePath: 'throws',
  context: { when: [] },
  renderAll(tags, page) {
    const entries = tags.map((tag) => [page.links(tag, 'throws'), page.body(tag)] as const);
    return facts([['Throws', renderLinksWithReasons(entries)]]);
  },
});

/** The name of an action, or of an operation when no action has it. */
export function callRef(): z.ZodString {
  return createRefSchema({ form: 'item', types: ['action'], otherwise: ['operation'] });
}
