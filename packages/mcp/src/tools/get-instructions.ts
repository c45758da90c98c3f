import { z } from 'zod';
import type { JsonObject } from '@starspec/compiler/base';
import { INSTRUCTION_TYPE } from '@starspec/compiler/core';
import type { Library } from '../library/library.js';
import { createNotFoundError, suggestRefs } from '../library/lookup.js';
import { defineTool } from './tool.js';

/** Accepts a guide's ref, with or without `starspec/`, or the path of its file. */
export function findGuide(path: string, library: Library): JsonObject {
  const name = path
    .trim()
    .replaceAll('\\', '/')
    .replace(/^(starspec:\/\/)?(starspec|instructions)\//, '')
    .replace(/(\.tag)?\.mdoc$/, '');
  const ref = `${INSTRUCTION_TYPE}/${name}`;
  const guide = library.guides.get(ref);
  if (guide) return guide;
  const near = suggestRefs(ref, [...library.guides.keys()]);
  throw createNotFoundError(path, near, 'starspec/all-guides lists the guides.');
}

export const getInstructions = defineTool({
  name: 'get_instructions',
  description:
    'A guide to the spec language, a tag or a workflow. Read starspec/help before writing a spec.',
  input: z.strictObject({ path: z.string().max(1000).describe('starspec/…') }),
  run: ({ path }, library) => findGuide(path, library),
});
