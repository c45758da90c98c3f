import { groupBy } from '@starspec/compiler/base';
import { joinRef, splitRef, type BundleIndex, type IndexedEdge } from '@starspec/compiler/core';

/** An edge of the spec. Either end may carry `#item`. */
export interface GraphLink extends Pick<IndexedEdge, 'to' | 'kind' | 'item'> {
  from: string;
}

export function getDocumentRef(ref: string): string {
  return splitRef(ref)[0];
}

/** Returns the documents that `refs` are in, each once. */
export function toDocumentRefs(refs: readonly string[]): string[] {
  return [...new Set(refs.map(getDocumentRef))];
}

/** Looks up the edges of the index from either end. */
export class LinkIndex {
  readonly all: GraphLink[];
  private readonly outgoing: Map<string, GraphLink[]>;
  private readonly incoming: Map<string, GraphLink[]>;
  private readonly outgoingByRef: Map<string, GraphLink[]>;
  private readonly incomingByRef: Map<string, GraphLink[]>;

  constructor(documents: BundleIndex['documents']) {
    this.all = Object.entries(documents).flatMap(([ref, { edges }]) =>
      edges.map((edge) => ({ ...edge, from: joinRef(ref, edge.from) })),
    );
    this.outgoing = groupBy(this.all, (link) => getDocumentRef(link.from));
    this.incoming = groupBy(this.all, (link) => getDocumentRef(link.to));
    this.outgoingByRef = groupBy(this.all, (link) => link.from);
    this.incomingByRef = groupBy(this.all, (link) => link.to);
  }

  from(document: string): readonly GraphLink[] {
    return this.outgoing.get(document) ?? [];
  }

  to(document: string): readonly GraphLink[] {
    return this.incoming.get(document) ?? [];
  }

  /** Returns the links that start at this exact item, rather than anywhere in its document. */
  fromExactly(ref: string): readonly GraphLink[] {
    return this.outgoingByRef.get(ref) ?? [];
  }

  toExactly(ref: string): readonly GraphLink[] {
    return this.incomingByRef.get(ref) ?? [];
  }
}
