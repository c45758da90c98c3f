import { z } from 'zod';
import { formatPlaceName, joinRef } from '@starspec/compiler/core';
import {
  findAffectedRequirements,
  findDependents,
  toDeclarationEdges,
  type Dependent,
  type PlainEdge,
} from '@starspec/compiler/graph';
import { normaliseRows } from '@starspec/compiler/render';
import { listGoverningRequirements } from '../context/governing-items.js';
import { requireSpecOrCode } from '../library/code-places.js';
import type { Library } from '../library/library.js';
import { listAllTraces, listMarkedItems } from '../library/traces.js';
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

function listFiles(
  refs: readonly string[],
  dependents: readonly Dependent[],
  library: Library,
): Record<string, string | undefined>[] {
  const requirements = new Map(library.memo(listAllTraces).map((row) => [row.ref, row]));
  const others = new Map(library.memo(listMarkedItems).map((row) => [row.ref, row]));
  return findAffectedRequirements(refs, dependents, [...requirements.keys(), ...others.keys()])
    .map(({ ref }) => {
      const { code, tests } = requirements.get(ref) ?? others.get(ref) ?? {};
      return { ...(requirements.has(ref) ? { requirement: ref } : { item: ref }), code, tests };
    })
    .filter(({ code, tests }) => code ?? tests);
}

export const getImpact = defineTool({
  name: 'get_impact',
  description:
    'What depends on a document, item or code path: documents, code and tests. Call it before ' +
    'changing one.',
  input: z.strictObject({ id: z.string().max(1000) }),
  freshness: 'recent',
  async run({ id }, library) {
    const found = await requireSpecOrCode(id, library);
    const isCode = 'place' in found;
    const ref = isCode ? formatPlaceName(found.place) : found.ref;
    const refs = isCode ? found.marked.map((each) => each.ref) : [ref];
    const dependents = findDependents(refs, library.memo(listImpactEdges));
    const files = listFiles(refs, dependents, library);
    const reached = new Set([...refs, ...dependents.map((each) => each.ref)]);
    const alsoAbout = [
      ...new Set(refs.flatMap((each) => listGoverningRequirements(each, library))),
    ].filter((each) => !reached.has(each));
    const cut = Math.max(0, dependents.length - MAX_ROWS) + Math.max(0, files.length - MAX_ROWS);
    return {
      ref,
      ...(isCode && { governedBy: refs.slice(0, MAX_ROWS) }),
      ...(isCode && found.doubt && { note: found.doubt }),
      dependents: dependents.slice(0, MAX_ROWS).map((dependent) => ({ ...dependent })),
      ...(alsoAbout.length > 0 && { alsoAbout: alsoAbout.slice(0, MAX_ROWS) }),
      ...(files.length > 0 && { files: normaliseRows(files.slice(0, MAX_ROWS)) }),
      ...(cut > 0 && { cut: `${cut} farther rows. "starspec impact ${ref}" lists all.` }),
    };
  },
});
