import { z } from 'zod';
import type { JsonObject } from '@starspec/compiler/base';
import { normaliseRows } from '@starspec/compiler/render';
import { lookUpInSpec } from '../library/lookup.js';
import { findTracesForRef, getTracesByDocument } from '../library/traces.js';
import { defineTool } from './tool.js';

export const getTrace = defineTool({
  name: 'get_trace',
  description:
    'For each requirement: untraced, implemented, tested, passing or failing, whether it was ' +
    'reworded since (stale), and its code and tests.',
  input: z.strictObject({
    id: z.string().max(1000).optional().describe('A document or requirement; all if left out'),
  }),
  freshness: 'traced',
  run({ id }, library): JsonObject {
    const traces = getTracesByDocument(library);
    const ref = id ? lookUpInSpec(id, library).ref : undefined;
    const requirements = normaliseRows(
      ref ? findTracesForRef(ref, library) : [...traces.values()].flat(),
    );
    if (requirements.length > 0) return { requirements };
    const note =
      traces.size > 0
        ? `${ref} has no requirements.`
        : 'Nothing is traced. Mark code and tests with "@spec type/id#requirement" comments.';
    return { requirements, note };
  },
});
