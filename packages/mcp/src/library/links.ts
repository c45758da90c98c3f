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

/** The links that start in one document. */
interface OutgoingLinks {
  edges: readonly IndexedEdge[];
  links: readonly GraphLink[];
  /** By the document that they lead to. */
  byTarget: ReadonlyMap<string, readonly GraphLink[]>;
}

function indexOutgoing(ref: string, edges: readonly IndexedEdge[]): OutgoingLinks {
  const links = edges.map((edge) => ({ ...edge, from: joinRef(ref, edge.from) }));
  return { edges, links, byTarget: groupBy(links, ({ to }) => getDocumentRef(to)) };
}

/** Looks up the edges of the index from either end. Links are in the order of the index. */
export class LinkIndex {
  private readonly outgoing = new Map<string, OutgoingLinks>();
  private readonly incoming = new Map<string, readonly GraphLink[]>();

  /** A document whose edges are the same array as in `previous` is not indexed again. */
  constructor(documents: BundleIndex['documents'], previous?: LinkIndex) {
    for (const [ref, { edges }] of Object.entries(documents)) {
      const known = previous?.outgoing.get(ref);
      this.outgoing.set(ref, known?.edges === edges ? known : indexOutgoing(ref, edges));
    }
  }

  listAll(): GraphLink[] {
    return [...this.outgoing.values()].flatMap(({ links }) => links);
  }

  from(document: string): readonly GraphLink[] {
    return this.outgoing.get(document)?.links ?? [];
  }

  /** Incoming links are collected on first use, so an edit has no reverse index to repair. */
  to(document: string): readonly GraphLink[] {
    const known = this.incoming.get(document);
    if (known) return known;
    const links: GraphLink[] = [];
    for (const { byTarget } of this.outgoing.values())
      for (const link of byTarget.get(document) ?? []) links.push(link);
    this.incoming.set(document, links);
    return links;
  }

  /** Returns the links that start at this exact item, rather than anywhere in its document. */
  fromExactly(ref: string): readonly GraphLink[] {
    return this.from(getDocumentRef(ref)).filter(({ from }) => from === ref);
  }

  toExactly(ref: string): readonly GraphLink[] {
    return this.to(getDocumentRef(ref)).filter(({ to }) => to === ref);
  }
}
