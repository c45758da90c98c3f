import { z } from 'zod';
import { createRefSchema, date, list, rootId } from '../../core/attributes.js';
import { defineTag } from '../../core/tag-processor.js';
import { proseTable } from '../../render/tables.js';

export const changeset = defineTag({
  name: 'changeset',
  description: 'One change to the spec, for the changelog.',

  parents: ['document'],
  attributes: z.object({
    id: rootId,
    date: date.optional().describe('When it was made'),
    commits: list.optional().describe('The commits that made it'),
  }),
});

export const touched = defineTag({
  name: 'touched',
  description: 'A document or item that the change reached. The body says what changed.',
  diff: { asProse: true },
  parents: ['changeset'],
  attributes: z.object({
    // A changeset is kept after the things that it names are removed, so a missing target is only a
    // warning.
    ref: createRefSchema({ form: 'document', missing: 'warning' }).describe('The document or item'),
  }),
  bundlePath: 'touched',
  context: { when: [] },
  heading: 'What changed',
  renderAll: (tags, page) =>
    proseTable(
      ['Document', 'Change'],
      tags.map((tag) => [page.links(tag, 'touched'), page.body(tag)]),
    ),
});
