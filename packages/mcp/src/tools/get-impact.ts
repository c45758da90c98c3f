import { z } from 'zod';
import { uniform } from '@starspec/compiler/core/bundle-builder.js';
import { affectedRequirements, impactOf } from '@starspec/compiler/graph/impact.js';
import { findInSpec } from '../lookup.js';
import { tracesOf } from '../traces.js';
import { linksWithTwins } from '../twins.js';
import { defineTool } from './tool.js';

const MOST = 200;

export const getImpact = defineTool({
  name: 'get_impact',
  description:
    'What depends on a document or item, transitively, with the reason: documents, code and ' +
    'tests. Call it before changing one.',
  input: z.strictObject({ id: z.string().max(1000) }),
  freshness: 'recent',
  run({ id }, library) {
    const { ref } = findInSpec(id, library);
    const dependents = impactOf([ref], library.memo(linksWithTwins));
    const traces = new Map(
      [...tracesOf(library).values()].flat().map((trace) => [trace.ref, trace]),
    );
    const files = affectedRequirements([ref], dependents, traces.keys())
      .map(({ ref: requirement }) => {
        const { code, tests } = traces.get(requirement) ?? {};
        return { requirement, code, tests };
      })
      .filter(({ code, tests }) => code ?? tests);
    const cut = Math.max(0, dependents.length - MOST) + Math.max(0, files.length - MOST);
    return {
      ref,
      dependents: dependents.slice(0, MOST).map((dependent) => ({ ...dependent })),
      ...(files.length > 0 && { files: uniform(files.slice(0, MOST)) }),
      ...(cut > 0 && { cut: `${cut} farther rows. "starspec impact ${ref}" lists all.` }),
    };
  },
});
