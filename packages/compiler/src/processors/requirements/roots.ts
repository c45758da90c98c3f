import { z } from 'zod';
import { ref, rootId } from '../../core/attributes.js';
import { defineTag } from '../../core/tag-processor.js';

export const role = defineTag({
  name: 'role',
  description: 'Someone who uses the product, and what they may do.',
  parents: ['document'],
  attributes: z.object({
    id: rootId,
    label: z.string().optional().describe('What people call the role'),
  }),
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
