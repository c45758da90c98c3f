import { API_KINDS, canonical } from '../core/domains.js';
import type { Spec } from '../core/spec.js';
import type { PlainEdge } from './impact.js';

/**
 * An API name that a feature and its domain both declare is one name, though neither refers to
 * the other. These edges carry a change across, and on to the feature that is built on the name.
 */
export function declarationEdges(spec: Spec): PlainEdge[] {
  return API_KINDS.flatMap((tag) => spec.items(tag)).flatMap((item) => {
    const [own, main, kind] = [item.ref, canonical(item, spec).ref, 'declares'];
    if (own === main) return [];
    return [
      { from: own, to: main, kind },
      { from: main, to: own, kind },
      { from: item.document.ref, to: main, kind },
    ];
  });
}
