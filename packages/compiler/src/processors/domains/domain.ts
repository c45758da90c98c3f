import { z } from 'zod';
import { rootId } from '../../core/attributes.js';
import { defineTag } from '../../core/tag-processor.js';

export const domain = defineTag({
  name: 'domain',
  description: 'One area of the product: its words, data, API and policies.',
  parents: ['document'],
  attributes: z.object({ id: rootId }),
});
