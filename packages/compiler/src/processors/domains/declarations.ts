import type { Spec } from '../../core/spec.js';
import { toDeclarationEdges, type PlainEdge } from '../../graph/impact.js';
import { API_KINDS, getCanonicalItem } from './membership.js';
import { FOREIGN_KEY, listTables } from './tables.js';

/** A diff reports a changed table under the id of its model, which a foreign key does not name. */
function listModelEdges(spec: Spec): PlainEdge[] {
  return listTables(spec).flatMap(({ model, target }) =>
    (model.tag.anchor ? spec.edgesToItem(target) : [])
      .filter(({ kind }) => kind === FOREIGN_KEY)
      .map(({ from, kind }) => ({ from: from.ref, to: model.ref, kind })),
  );
}

/**
 * Returns the edges that no reference makes: for each API name that a feature declares as well as
 * its domain, and from a foreign key to the model that declares its table.
 */
export function getDeclarationEdges(spec: Spec): PlainEdge[] {
  const repeated = API_KINDS.flatMap((tag) => spec.items(tag)).flatMap((item) => {
    const main = getCanonicalItem(item, spec);
    return main === item ? [] : toDeclarationEdges(item.ref, main.ref);
  });
  return [...repeated, ...listModelEdges(spec)];
}
