import { z } from 'zod';
import { defineTag } from '../../core/tag-processor.js';

/**
 * The reader replaces this tag with the included fragment. The tag itself is kept only when it is
 * inline or has to carry a scope.
 */
export const include = defineTag({
  name: 'include',
  description: 'Stands for the body of a file under `instructions/`. One level deep.',
  diff: { asProse: true },
  attributes: z.object({
    source: z.string().describe('The path under `instructions/`, without `.mdoc`'),
    frontmatter: z.boolean().default(false).describe('Whether to show its front matter too'),
  }),
  render: (tag, page) => page.body(tag),
  context: { when: [] },
});
