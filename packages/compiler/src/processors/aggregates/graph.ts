import { defineAggregate } from '../../core/aggregate-processor.js';
import type { Document } from '../../core/document.js';
import type { Edge } from '../../core/edge.js';
import { uniqueBy } from '../../core/order.js';
import { mapOnce, markPure } from '../../core/pure.js';
import type { Spec } from '../../core/spec.js';

const listDistinctEdges = markPure((spec: Spec, document: Document): Edge[] =>
  uniqueBy(spec.edgesFrom(document), ({ from, to, kind }) => `${from.anchor} ${kind} ${to.ref}`),
);

export const graphAggregate = defineAggregate<Edge>({
  id: 'graph',
  title: 'Graph',
  description: 'Every link between documents and items.',
  collect: (spec) => spec.documents.flatMap((document) => spec.memo(listDistinctEdges, document)),
  bundle: mapOnce(({ from, to, kind }) => ({
    sourceId: from.document.ref,
    from: from.ref,
    to: to.ref,
    kind,
  })),
});
