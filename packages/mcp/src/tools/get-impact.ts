import { z } from 'zod';
import { joinRef } from '@starspec/compiler/core';
import {
  findAffectedRequirements,
  findDependents,
  toDeclarationEdges,
  type PlainEdge,
} from '@starspec/compiler/graph';
import { normaliseRows } from '@starspec/compiler/render';
import type { Library } from '../library/library.js';
import { lookUpInSpec } from '../library/lookup.js';
import { getTracesByDocument } from '../library/traces.js';
import { defineTool } from './tool.js';

const MAX_ROWS = 200;

function listImpactEdges({ links, index }: Library): PlainEdge[] {
  const declarations = Object.entries(index.documents).flatMap(([document, { items }]) =>
    items.flatMap(({ anchor, main }) =>
      main ? toDeclarationEdges(joinRef(document, anchor), main) : [],
    ),
  );
  return [...links.listAll(), ...declarations];
}

export const getImpact = defineTool({
  name: 'get_impact',
  description:
    'What depends on a document or item, transitively, with the reason: documents, code and ' +
    'tests. Call it before changing one.',
  input: z.strictObject({ id: z.string().max(1000) }),
  freshness: 'recent',
  run({ id }, library) {
    const { ref } = lookUpInSpec(id, library);
    const dependents = findDependents([ref], library.memo(listImpactEdges));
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
