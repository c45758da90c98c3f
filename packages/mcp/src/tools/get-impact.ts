import { z } from 'zod';
import { findAffectedRequirements, findDependents } from '@starspec/compiler/graph';
import { normaliseRows } from '@starspec/compiler/render';
import { lookUpInSpec } from '../library/lookup.js';
import { getTracesByDocument } from '../library/traces.js';
import { listLinksWithDeclarations } from '../library/twins.js';
import { defineTool } from './tool.js';

const MAX_ROWS = 200;

export const getImpact = defineTool({
  name: 'get_impact',
  description:
    'What depends on a document or item, transitively, with the reason: documents, code and ' +
    'tests. Call it before changing one.',
  input: z.strictObject({ id: z.string().max(1000) }),
  freshness: 'recent',
  run({ id }, library) {
    const { ref } = lookUpInSpec(id, library);
    const dependents = findDependents([ref], library.memo(listLinksWithDeclarations));
    const traces = new Map(
      [...getTracesByDocument(library).values()].flat().map((trace) => [trace.ref, trace]),
    );
    const files = findAffectedRequirements([ref], dependents, traces.keys())
      .map(({ ref: requirement }) => {
        const { code, tests } = traces.get(requirement) ?? {};
        return { requirement, code, tests };
      })
      .filter(({ code, tests }) => code ?? tests);
    const cut = Math.max(0, dependents.length - MAX_ROWS) + Math.max(0, files.length - MAX_ROWS);
    return {
      ref,
      dependents: dependents.slice(0, MAX_ROWS).map((dependent) => ({ ...dependent })),
      ...(files.length > 0 && { files: normaliseRows(files.slice(0, MAX_ROWS)) }),
      ...(cut > 0 && { cut: `${cut} farther rows. "starspec impact ${ref}" lists all.` }),
    };
  },
});
