import { z } from 'zod';
import { slug } from '../core/attributes.js';
import type { ContentBuilder } from '../core/content-builder.js';
import type { Report } from '../core/diagnostic.js';
import { badge, card } from '../core/elements.js';
import { defineTag, type TagProcessor } from '../core/tag-processor.js';
import { positionOf, type Content, type Tag } from '../core/tag.js';
import { capitalise, kebab } from '../core/words.js';
import { rootId } from './roots.js';

export const manifest = defineTag({
  name: 'manifest',
  description: 'What the product stands for, and the requirements that hold everywhere in it.',
  parents: ['document'],
  attributes: z.object({ id: rootId }),
});

const statement = z.object({
  id: slug.describe('Names it in references'),
  label: z.string().describe('Its title'),
});

function lowerOlderId(tag: Tag, report: Report): void {
  const { id } = tag.attributes;
  if (typeof id !== 'string' || !/^[A-Z][A-Z\d_]*$/.test(id)) return;
  tag.attributes.id = kebab(id);
  report({
    code: 'older-spelling',
    at: positionOf(tag, 'id'),
    message: `"${id}" is the older way to name a ${tag.name}.`,
    hint: `Write id="${kebab(id)}".`,
    fix: { from: id, to: kebab(id) },
  });
}

function statementCard(
  tag: Tag<{ label: string; status?: string | undefined }>,
  page: ContentBuilder,
): Content {
  const { label, status } = tag.attributes;
  const options = { kind: tag.name, anchor: page.anchorOf(tag), title: label };
  return card({ ...options, badges: badge(status, 'status') }, page.body(tag));
}

function statementTag(
  name: string,
  description: string,
): TagProcessor<z.infer<typeof statement>, undefined> {
  return defineTag<z.infer<typeof statement>>({
    name,
    description,
    parents: ['manifest'],
    attributes: statement,
    normalise: lowerOlderId,
    bundlePath: `${name}s`,
    heading: `${capitalise(name)}s`,
    render: statementCard,
  });
}

export const value = statementTag('value', 'Something that the team cares about.');

export const principle = statementTag('principle', 'A way to decide between two good options.');

export const goal = defineTag({
  name: 'goal',
  description: 'A result that the product aims for.',
  parents: ['manifest'],
  attributes: statement.extend({
    status: z.enum(['pending', 'achieved']).optional().describe('Whether it has been reached'),
  }),
  normalise: lowerOlderId,
  bundlePath: 'goals',
  heading: 'Goals',
  render: statementCard,
});
