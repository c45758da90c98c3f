import { splitRef } from '@starspec/compiler/core/document.js';
import { groupBy } from '@starspec/compiler/core/order.js';
import { typeOf, type Library } from './library.js';
import { cell } from './rows.js';

/** A row of `aggregate/graph`. Either end may carry `#item`. */
export interface Link {
  from: string;
  to: string;
  kind: string;
}

export function documentOf(ref: string): string {
  return splitRef(ref)[0];
}

/** The edges of the spec, by the document at each end. */
export class Links {
  readonly all: Link[];
  private readonly outgoing: Map<string, Link[]>;
  private readonly incoming: Map<string, Link[]>;
  private readonly starting: Map<string, Link[]>;
  private readonly ending: Map<string, Link[]>;

  constructor(private readonly library: Library) {
    this.all = library.items('graph').map((row) => ({
      from: cell(row, 'from') ?? '',
      to: cell(row, 'to') ?? '',
      kind: cell(row, 'kind') ?? '',
    }));
    this.outgoing = groupBy(this.all, (link) => documentOf(link.from));
    this.incoming = groupBy(this.all, (link) => documentOf(link.to));
    this.starting = groupBy(this.all, (link) => link.from);
    this.ending = groupBy(this.all, (link) => link.to);
  }

  from(document: string): readonly Link[] {
    return this.outgoing.get(document) ?? [];
  }

  to(document: string): readonly Link[] {
    return this.incoming.get(document) ?? [];
  }

  /** The links that start at this very item, as against anywhere in its document. */
  fromExactly(ref: string): readonly Link[] {
    return this.starting.get(ref) ?? [];
  }

  toExactly(ref: string): readonly Link[] {
    return this.ending.get(ref) ?? [];
  }

  /** The features that a flow serves: its `feature`, else those in its `context`. */
  featuresOf(document: string): string[] {
    const named = this.named(document, 'feature', ['feature']);
    return named.length > 0 ? named : this.named(document, 'feature', ['context']);
  }

  /** The refs of the domains that a document belongs to, itself or through its features. */
  domainsOf(document: string): string[] {
    if (typeOf(document) === 'domain') return [document];
    const domains = [document, ...this.featuresOf(document)].flatMap((ref) => {
      const own = cell(this.library.bundle(ref) ?? {}, 'domain');
      const named = this.named(ref, 'domain', ['domain', 'domains', 'context']);
      return own ? [`domain/${own}`, ...named] : named;
    });
    return [...new Set(domains)];
  }

  private named(document: string, type: string, kinds: readonly string[]): string[] {
    return this.from(document)
      .filter(({ to, kind }) => kinds.includes(kind) && typeOf(to) === type)
      .map(({ to }) => documentOf(to));
  }
}

function buildLinks(library: Library): Links {
  return new Links(library);
}

export function linksOf(library: Library): Links {
  return library.memo(buildLinks);
}
