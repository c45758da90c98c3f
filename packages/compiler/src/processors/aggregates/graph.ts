import { defineAggregate } from '../../core/aggregate-processor.js';
import type { Edge } from '../../core/edge.js';
import { uniqueBy } from '../../core/order.js';

export const graphAggregate = defineAggregate<Edge>({
  id: 'graph',
  title: 'Graph',
  description: 'Every link between documents and items.',
  collect(spec) {
    return spec.documents.flatMap((document) =>
      uniqueBy(
        spec.edgesFrom(document),
        ({ from, to, kind }) => `${from.anchor} ${kind} ${to.ref}`,
      ),
    );
  },
  bundle: (edges) =>
    edges.map(({ from, to, kind }) => ({
      sourceId: from.document.ref,
      from: from.ref,
      to: to.ref,
      kind,
    })),
});
