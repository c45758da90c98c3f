import { z } from 'zod';
import { rootId, slug } from '../../core/attributes.js';
import type { Report } from '../../core/diagnostic.js';
import { defineTag, type TagProcessor } from '../../core/tag-processor.js';
import { getAttributePosition, type Content, type Tag } from '../../core/tag.js';
import { capitalise, toKebabCase } from '../../core/words.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { badge, card } from '../../render/elements.js';

export const manifest = defineTag({
  name: 'manifest',
  description: 'What the product stands for, and the requirements that hold everywhere in it.',
  parents: ['document'],
  attributes: z.object({ id: rootId }),
});

const statementAttributes = z.object({
  id: slug.describe('Names it in references'),
  label: z.string().describe('Its title'),
});

function normaliseLegacyId(tag: Tag, report: Report): void {
  const { id } = tag.attributes;
  if (typeof id !== 'string' || !/^[A-Z][A-Z\d_]*$/.test(id)) return;
  tag.attributes.id = toKebabCase(id);
  report({
    code: 'older-spelling',
    at: getAttributePosition(tag, 'id'),
    message: `"${id}" is the older way to name a ${tag.name}.`,
    hint: `Write id="${toKebabCase(id)}".`,
    fix: { from: id, to: toKebabCase(id) },
  });
}

function renderStatementCard(
  tag: Tag<{ label: string; status?: string | undefined }>,
  page: ContentBuilder,
): Content {
  const { label, status } = tag.attributes;
  const options = { kind: tag.name, anchor: page.anchorOf(tag), title: label };
  return card({ ...options, badges: badge(status, 'status') }, page.body(tag));
}

function defineStatementTag(
  name: string,
  description: string,
): TagProcessor<z.infer<typeof statementAttributes>, undefined> {
  return defineTag<z.infer<typeof statementAttributes>>({
    name,
    description,
    parents: ['manifest'],
    attributes: statementAttributes,
    normalise: normaliseLegacyId,
    bundlePath: `${name}s`,
    context: { when: [] },
    heading: `${capitalise(name)}s`,
    render: renderStatementCard,
  });
}

export const value = defineStatementTag('value', 'Something that the team cares about.');

export const principle = defineStatementTag(
  'principle',
  'A way to decide between two good options.',
);

export const goal = defineTag({
  name: 'goal',
  description: 'A result that the product aims for.',
  parents: ['manifest'],
  attributes: statementAttributes.extend({
    status: z.enum(['pending', 'achieved']).optional().describe('Whether it has been reached'),
  }),
  normalise: normaliseLegacyId,
  bundlePath: 'goals',
  context: { when: [] },
  heading: 'Goals',
  render: renderStatementCard,
});
