import { z } from 'zod';
import { ref, slug } from '../core/attributes.js';
import type { DocumentType } from '../core/plugin.js';
import { defineTag } from '../core/tag-processor.js';

export const rootId = slug.optional().describe('The same as the `id` in the front matter');

export const role = defineTag({
  name: 'role',
  description: 'Someone who uses the product, and what they may do.',
  parents: ['document'],
  attributes: z.object({
    id: rootId,
    label: z.string().optional().describe('What people call the role'),
  }),
});

export const domain = defineTag({
  name: 'domain',
  description: 'One area of the product: its words, data, API and policies.',
  parents: ['document'],
  attributes: z.object({ id: rootId }),
});

export const feature = defineTag({
  name: 'feature',
  description: 'One thing that the product lets someone do, with its requirements.',
  parents: ['document'],
  attributes: z.object({
    id: rootId,
    roles: z.array(ref('role', 'persona')).optional().describe('Who uses it'),
    domains: z.array(ref('domain')).optional().describe('The domains that it belongs to'),
  }),
});

export const story = defineTag({
  name: 'story',
  description: 'A narrative of someone using the product.',
  parents: ['document'],
  attributes: z.object({
    id: rootId,
    role: ref('role', 'persona').optional().describe('Whose story it is'),
    features: z.array(ref('feature')).optional().describe('The features that it passes through'),
  }),
});

/** Returns the document type whose root is the given tag. */
export function toDocumentType(
  root: { name: string; description: string },
  plural = `${root.name}s`,
): DocumentType {
  return { name: root.name, plural, description: root.description };
}
