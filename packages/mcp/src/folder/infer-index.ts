// Builds the index for bundles that were written without one, from their tables and `aggregate/graph`.
import { compareCodes, groupBy, type JsonObject } from '@starspec/compiler/base';
import {
  collectIndexRules,
  joinRef,
  splitRef,
  toTableRows,
  type BundleIndex,
  type DocumentIndex,
  type IndexedEdge,
} from '@starspec/compiler/core';
import { createRegistry } from '@starspec/compiler/project';
import { getRefType } from '../library/library.js';
import { getDocumentRef, type GraphLink } from '../library/links.js';
import { getCell } from '../library/rows.js';
import { inferItems, type InferredRow } from './infer-items.js';

const API_TABLES = new Set(['actions', 'events', 'operations', 'errors']);

class IndexInference {
  private readonly registry = createRegistry();
  private readonly outgoing: Map<string, GraphLink[]>;
  private readonly incoming: Map<string, GraphLink[]>;
  private readonly rows = new Map<string, InferredRow[]>();

  constructor(private readonly bundles: ReadonlyMap<string, JsonObject>) {
    const links = toTableRows(bundles.get('aggregate/graph')?.items).map((row) => ({
      from: getCell(row, 'from') ?? '',
      to: getCell(row, 'to') ?? '',
      kind: getCell(row, 'kind') ?? '',
    }));
    this.outgoing = groupBy(links, ({ from }) => getDocumentRef(from));
    this.incoming = groupBy(links, ({ to }) => getDocumentRef(to));
  }

  build(refs: readonly string[]): BundleIndex {
    // The order of the source files decides between neighbours that are equally near.
    const getSource = (ref: string): string => getCell(this.bundles.get(ref) ?? {}, 'source') ?? '';
    const sorted = refs.toSorted((a, b) => compareCodes(getSource(a), getSource(b)));
    const documents = Object.fromEntries(
      sorted.map((ref) => [ref, this.inferDocument(ref, getSource(ref))]),
    );
    return { version: 1, ...collectIndexRules(this.registry), documents };
  }

  private inferDocument(ref: string, source: string): DocumentIndex {
    const rows = this.getRows(ref);
    const isGherkin = /\.feature$/i.test(source);
    const domains = this.inferDomains(ref);
    for (const { item, values } of getRefType(ref) === 'feature' ? rows : []) {
      if (API_TABLES.has(item.table))
        item.main = this.findDeclaration(domains, [item.table], getCell(values, 'name', 'id'));
    }
    return {
      items: rows.map(({ item }) => item),
      edges: this.inferEdges(ref, rows),
      domains,
      serves: [...new Set(this.inferServed(ref, isGherkin))],
      ...(isGherkin && { scenarios: true }),
    };
  }

  private getRows(ref: string): InferredRow[] {
    let rows = this.rows.get(ref);
    if (!rows) this.rows.set(ref, (rows = inferItems(this.bundles.get(ref) ?? {}, this.registry)));
    return rows;
  }

  private findDeclaration(
    documents: readonly string[],
    tables: readonly string[],
    name: string | undefined,
  ): string | undefined {
    for (const ref of documents) {
      const found = this.getRows(ref).find(
        ({ item, values }) => tables.includes(item.table) && getCell(values, 'name', 'id') === name,
      );
      if (found) return joinRef(ref, found.item.anchor);
    }
    return undefined;
  }

  private inferEdges(ref: string, rows: readonly InferredRow[]): IndexedEdge[] {
    const places = new Map(rows.map(({ item, place }) => [item.anchor ?? '', place]));
    const edges = (this.outgoing.get(ref) ?? []).map(({ from, to, kind }): IndexedEdge => {
      const [, anchor] = splitRef(from);
      return { from: anchor, item: anchor ? places.get(anchor) : undefined, to, kind };
    });
    // The edges of a policy without an id start at its document, so its ends are matched by name.
    for (const { item, values, place } of rows) {
      for (const kind of item.table === 'policies' && !item.anchor ? ['source', 'reaction'] : []) {
        const to = this.findDeclaration([ref], ['actions', 'events'], getCell(values, kind));
        if (to) edges.push({ item: place, to, kind });
      }
    }
    return edges;
  }

  private listNamed(ref: string, type: string, accepts: (kind: string) => boolean): string[] {
    return (this.outgoing.get(ref) ?? [])
      .filter(({ to, kind }) => accepts(kind) && getRefType(to) === type)
      .map(({ to }) => getDocumentRef(to));
  }

  /** Finds the document's `feature`, or else the features in its `context`. */
  private inferFeatures(ref: string): string[] {
    const named = this.listNamed(ref, 'feature', (kind) => kind === 'feature');
    return named.length > 0 ? named : this.listNamed(ref, 'feature', (kind) => kind === 'context');
  }

  private inferDomains(ref: string): string[] {
    if (getRefType(ref) === 'domain') return [ref];
    const domains = [ref, ...this.inferFeatures(ref)].flatMap((each) => {
      const own = getCell(this.bundles.get(each) ?? {}, 'domain');
      const named = this.listNamed(each, 'domain', (kind) =>
        ['domain', 'domains', 'context'].includes(kind),
      );
      return own ? [`domain/${own}`, ...named] : named;
    });
    return [...new Set(domains)];
  }

  private inferServed(ref: string, isGherkin: boolean): string[] {
    const type = getRefType(ref);
    if (type === 'flow') return this.inferFeatures(ref);
    if (type === 'feature' ? !isGherkin : !['story', 'blueprint', 'surface'].includes(type))
      return [];
    const naming = type === 'story' ? (this.incoming.get(ref) ?? []) : [];
    return [
      ...this.listNamed(ref, 'feature', (kind) => kind !== 'link' && kind !== 'context'),
      ...naming
        .map(({ from }) => getDocumentRef(from))
        .filter((each) => getRefType(each) === 'feature'),
    ];
  }
}

export function inferIndex(
  bundles: ReadonlyMap<string, JsonObject>,
  refs: readonly string[],
): BundleIndex {
  return new IndexInference(bundles).build(refs);
}
