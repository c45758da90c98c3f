import { z } from 'zod';
import { list, slug } from '../../core/attributes.js';
import { defineTag } from '../../core/tag-processor.js';
import {
  badge,
  block,
  card,
  details,
  inline,
  joinChildren,
  line,
  paragraph,
  strong,
} from '../../render/elements.js';
import { renderTagBadges } from '../../render/item-parts.js';
import { toBlockContent, toNodes } from '../../render/markdown/children.js';

export const tldr = defineTag({
  name: 'tldr',
  description: 'The document in a sentence or two: its lead, and what `context` gives to agents.',
  diff: { asProse: true },
  render: (tag, page) => block('div', 'ss-tldr', page.body(tag)),
  context: { when: [] },
});

export const explanation = defineTag({
  name: 'explanation',
  description: 'Background for the text around it: a callout, or a block that folds away.',
  diff: { asProse: true },
  attributes: z.object({
    type: z.enum(['hint', 'details']).describe('`hint` is a callout and `details` folds away'),
    audience: z.string().optional().describe('Who it is for, as a label. It hides nothing'),
    summary: z.string().optional().describe('Its title'),
    tags: list.optional().describe('Topics, for the tag pages'),
  }),
  prose(tag, bundle) {
    const { summary, audience, tags = [] } = tag.attributes;
    const notes = [audience && `for ${audience}`, ...tags].filter(Boolean).join(', ');
    const title = joinChildren(toNodes([summary && strong(summary), notes && `(${notes})`]), ' ');
    return toBlockContent(toBlockContent(title), bundle.prose(tag.children));
  },
  render(tag, page) {
    const { type, summary, audience, tags } = tag.attributes;
    const labels = toNodes([badge(audience, 'kind'), renderTagBadges(tags)]);
    if (type === 'details')
      return details(joinChildren([summary || 'Details', ...labels], ' '), page.body(tag));
    const title = joinChildren([summary || 'Hint', ...labels], ' ');
    return block(
      'div',
      { class: 'ss-callout', role: 'note' },
      line('div', 'ss-callout-title', title),
      page.body(tag),
    );
  },
  context: { when: [] },
});

export const example = defineTag({
  name: 'example',
  description: 'A worked case, shown in place and in the gallery.',
  diff: { asProse: true },
  attributes: z.object({
    id: slug.optional().describe('Names it in references'),
    summary: z.string().optional().describe('Its title'),
    tags: list.optional().describe('Topics, for the tag pages'),
  }),
  bundlePath: 'examples',
  context: { when: [] },
  render(tag, page) {
    const { summary, tags } = tag.attributes;
    const badges = [badge('example', 'kind'), renderTagBadges(tags)];
    return card(
      { kind: 'example', anchor: page.anchorOf(tag), title: summary ?? tag.id, badges },
      page.body(tag),
    );
  },
});

export const marker = defineTag({
  name: 'marker',
  description: 'Work in progress: a note to come back to.',
  diff: { ignore: true },
  attributes: z.object({
    type: z
      .enum(['todo', 'fixme', 'note', 'question'])
      .default('todo')
      .describe('What is left to do'),
  }),
  inline: true,
  // An agent has to see which statement is in doubt, so a marker stays in its sentence.
  prose: (tag, bundle) => [
    paragraph(
      `(${tag.attributes.type.toUpperCase()}`,
      tag.children.length > 0 && ': ',
      bundle.prose(tag.children),
      ')',
    ),
  ],
  render(tag, page) {
    const { type } = tag.attributes;
    const attributes = { class: 'ss-marker', 'data-type': type };
    const label = badge(type, 'kind');
    return tag.inline
      ? inline('span', attributes, label, ' ', page.body(tag))
      : block('div', attributes, label, page.body(tag));
  },
  context: { when: [] },
});
