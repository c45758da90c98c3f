import type { Document } from './document.js';
import type { Edge, Item } from './edge.js';
import { addTo, groupBy, MAX_LINEAR_SCAN } from './order.js';
import { getOutline } from './outline.js';
import type { Reference } from './reference.js';

/** The lookup tables behind a spec's queries. A view that hides nothing shares the spec's index. */
export class GraphIndex {
  readonly edges: Edge[] = [];
  readonly byRef = new Map<string, Document>();
  readonly byPath = new Map<string, Document>();
  readonly byType: Map<string, Document[]>;
  readonly outgoing = new Map<Document, Edge[]>();
  readonly incoming = new Map<Document, Edge[]>();
  readonly byReference = new Map<Reference, Edge>();
  private itemsByTag?: Map<string, Item[]>;
  private readonly itemsById = new Map<string, Map<string | undefined, Item[]>>();
  private readonly edgesByItem = new Map<Document | undefined, Map<string, Edge[]>>();

  constructor(
    readonly documents: readonly Document[],
    readonly instructions: readonly Document[],
  ) {
    this.byType = groupBy(documents, (document) => document.type);
    for (const document of [...documents, ...instructions]) {
      this.byRef.set(document.ref, document);
      for (const path of [document.path, ...(document.parts ?? [])])
        this.byPath.set(path.normalize('NFC'), document);
    }
  }

  connect(edge: Edge): void {
    this.edges.push(edge);
    this.byReference.set(edge.reference, edge);
    addTo(this.outgoing, edge.from.document, edge);
    if (edge.to.document) addTo(this.incoming, edge.to.document, edge);
  }

  items(tag: string): Item[] {
    if (!this.itemsByTag) {
      this.itemsByTag = new Map();
      for (const document of this.documents) {
        for (const item of getOutline(document).items) addTo(this.itemsByTag, item.tag.name, item);
      }
    }
    return this.itemsByTag.get(tag) ?? [];
  }

  named(tag: string, id: string): readonly Item[] {
    let byId = this.itemsById.get(tag);
    if (!byId) this.itemsById.set(tag, (byId = groupBy(this.items(tag), (item) => item.tag.id)));
    return byId.get(id) ?? [];
  }

  /**
   * Returns the edges that point at a ref. Call it only after every edge is connected, because it
   * caches its grouping.
   */
  edgesToRef(ref: string, document: Document | undefined): readonly Edge[] {
    const edges = document ? (this.incoming.get(document) ?? []) : this.edges;
    if (edges.length <= MAX_LINEAR_SCAN) return edges.filter((edge) => edge.to.ref === ref);
    let byTarget = this.edgesByItem.get(document);
    if (!byTarget)
      this.edgesByItem.set(document, (byTarget = groupBy(edges, (edge) => edge.to.ref)));
    return byTarget.get(ref) ?? [];
  }
}
