import type { Spec } from '../../core/spec.js';
import { toDeclarationEdges, type PlainEdge } from '../../graph/impact.js';
import { API_KINDS, getCanonicalItem } from './membership.js';

/** Returns the edges for each API name that a feature declares as well as its domain. */
export function getDeclarationEdges(spec: Spec): PlainEdge[] {
  return API_KINDS.flatMap((tag) => spec.items(tag)).flatMap((item) => {
    const main = getCanonicalItem(item, spec);
    return main === item ? [] : toDeclarationEdges(item.ref, main.ref);
  });
}
