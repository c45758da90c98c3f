import { z } from 'zod';
import { list } from '../../core/attributes.js';
import { defineTag } from '../../core/tag-processor.js';
import { getAttributePosition } from '../../core/tag.js';

const COUNTS: Readonly<Record<string, string>> = {
  '*': 'any number',
  '+': 'one or more',
  '?': 'at most one',
  '1': 'exactly one',
};

/**
 * Splits an entry such as `step[+]` into the tag name and the allowed count. Returns undefined if
 * the entry is malformed.
 */
export function parseChildEntry(entry: string): { name: string; count?: string } | undefined {
  const [, name, mark] = /^([^[\]]+)(?:\[([*+?1])\])?$/.exec(entry) ?? [];
  return name === undefined ? undefined : { name, count: mark && COUNTS[mark] };
}

export const tagPage = defineTag({
  name: 'tag',
  description: 'The root of the page that documents a tag. Only under `instructions/tag/`.',
  parents: ['document'],
  attributes: z.object({
    id: z.string().optional().describe('The name of the tag, which is also that of the file'),
    parents: list.optional().describe('The tags that it may stand in'),
    children: list
      .optional()
      .describe('The tags that it holds, each with `[*]`, `[+]`, `[?]` or `[1]` for how many'),
  }),
  freeId: true,
  parse(tag, { report }) {
    for (const entry of tag.attributes.children ?? []) {
      if (parseChildEntry(entry)) continue;
      report({
        code: 'invalid-value',
        at: getAttributePosition(tag, 'children'),
        message: `"${entry}" does not say how many children there may be.`,
        hint: 'Write the name, then [*], [+], [?] or [1].',
      });
    }
  },
  render: (tag, page) => page.body(tag),
});
