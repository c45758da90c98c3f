import { groupBy } from '@starspec/compiler/base';
import { splitRef } from '@starspec/compiler/core';
import { getRefType, type Library } from './library.js';
import { getCell } from './rows.js';

/** A row of `aggregate/graph`. Either end may carry `#item`. */
export interface GraphLink {
  from: string;
  to: string;
  kind: string;
}

export function getDocumentRef(ref: string): string {
  return splitRef(ref)[0];
}

/** Indexes the edges of the spec by the document at each end. */
export class LinkIndex {
  readonly all: GraphLink[];
  private readonly outgoing: Map<string, GraphLink[]>;
  private readonly incoming: Map<string, GraphLink[]>;
  private readonly outgoingByRef: Map<string, GraphLink[]>;
  private readonly incomingByRef: Map<string, GraphLink[]>;

  constructor(private readonly library: Library) {
    this.all = library.getAggregateRows('graph').map((row) => ({
      from: getCell(row, 'from') ?? '',
      to: getCell(row, 'to') ?? '',
      kind: getCell(row, 'kind') ?? '',
    }));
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

  /** Finds the features that a flow serves: its `feature`, or else those in its `context`. */
  findFeatures(document: string): string[] {
    const named = this.named(document, 'feature', ['feature']);
    return named.length > 0 ? named : this.named(document, 'feature', ['context']);
  }

  /** Finds the refs of the domains that a document belongs to, directly or through its features. */
  findDomains(document: string): string[] {
    if (getRefType(document) === 'domain') return [document];
    const domains = [document, ...this.findFeatures(document)].flatMap((ref) => {
      const own = getCell(this.library.bundle(ref) ?? {}, 'domain');
      const named = this.named(ref, 'domain', ['domain', 'domains', 'context']);
      return own ? [`domain/${own}`, ...named] : named;
    });
    return [...new Set(domains)];
  }

  private named(document: string, type: string, kinds: readonly string[]): string[] {
    return this.from(document)
      .filter(({ to, kind }) => kinds.includes(kind) && getRefType(to) === type)
      .map(({ to }) => getDocumentRef(to));
  }
}

function buildLinkIndex(library: Library): LinkIndex {
  return new LinkIndex(library);
}

export function getLinkIndex(library: Library): LinkIndex {
  return library.memo(buildLinkIndex);
}
