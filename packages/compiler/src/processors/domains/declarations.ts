import type { Spec } from '../../core/spec.js';
import type { PlainEdge } from '../../graph/impact.js';
import { API_KINDS, getCanonicalItem } from './membership.js';

/**
 * When a feature and its domain both declare an API name, the two declarations are the same thing,
 * but neither refers to the other. These extra edges propagate a change between them, and on to the
 * feature.
 */
export function getDeclarationEdges(spec: Spec): PlainEdge[] {
  return API_KINDS.flatMap((tag) => spec.items(tag)).flatMap((item) => {
    const [own, main, kind] = [item.ref, getCanonicalItem(item, spec).ref, 'declares'];
    if (own === main) return [];
    return [
      { from: own, to: main, kind },
      { from: main, to: own, kind },
      { from: item.document.ref, to: main, kind },
    ];
  });
}
