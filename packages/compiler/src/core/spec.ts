import { nameOf, type TagKind } from './ast-walker.js';
import type { Config } from './config.js';
import type { Finding } from './diagnostic.js';
import { splitRef, type Document } from './document.js';
import type { DocumentTarget, Edge, Item, Link, Target } from './edge.js';
import { addTo, groupBy } from './order.js';
import { outlineOf } from './outline.js';
import type { Reference } from './reference.js';
import type { Registry } from './registry.js';
import type { Audience } from './scope.js';
import type { Source } from './source.js';
import type { Attributes, Tag } from './tag.js';
import type { Traces } from './trace-state.js';
import { pageSlug } from './urls.js';

export interface SpecParts {
  config: Config;
  registry: Registry;
  source: Source;
  /** The user's documents and artifacts, in the order of their paths. */
  documents: readonly Document[];
  /** The guides under `instructions/`. */
  instructions: readonly Document[];
  /** Set on a view, which holds only what this audience may see. */
  audience?: Audience;
}

/** The linked graph: every document, item and edge, and the questions that can be put to it. */
export class Spec implements SpecParts {
  readonly config: Config;
  readonly registry: Registry;
  readonly source: Source;
  readonly documents: readonly Document[];
  readonly instructions: readonly Document[];
  readonly audience?: Audience;
  readonly edges: Edge[] = [];
  findings: Finding[] = [];
  /** Set when the project's code has been traced. */
  traces?: Traces;

  private readonly byRef = new Map<string, Document>();
  private readonly byPath = new Map<string, Document>();
  private readonly byType: Map<string, Document[]>;
  private readonly outgoing = new Map<Document, Edge[]>();
  private readonly incoming = new Map<Document, Edge[]>();
  private readonly byReference = new Map<Reference, Edge>();
  private readonly memos = new Map<unknown, unknown>();

  constructor(parts: SpecParts) {
    this.config = parts.config;
    this.registry = parts.registry;
    this.source = parts.source;
    this.documents = parts.documents;
    this.instructions = parts.instructions;
    this.audience = parts.audience;
    this.byType = groupBy(parts.documents, (document) => document.type);
    for (const document of [...parts.documents, ...parts.instructions]) {
      this.byRef.set(document.ref, document);
      this.byPath.set(document.path.normalize('NFC'), document);
    }
  }

  /** For the linker and the views. */
  connect(edge: Edge): void {
    this.edges.push(edge);
    this.byReference.set(edge.reference, edge);
    addTo(this.outgoing, edge.from.document, edge);
    if (edge.to.document) addTo(this.incoming, edge.to.document, edge);
  }

  /** Builds an index once for this spec. The function itself is the key. */
  memo<T>(build: (spec: Spec) => T): T {
    if (!this.memos.has(build)) this.memos.set(build, build(this));
    return this.memos.get(build) as T;
  }

  document(ref: string): Document | undefined {
    return this.byRef.get(ref);
  }

  documentAt(path: string): Document | undefined {
    return this.byPath.get(path.normalize('NFC'));
  }

  ofType(type: string): readonly Document[] {
    return this.byType.get(type) ?? [];
  }

  /** The document or item that `type/id` or `type/id#item` names. */
  find(ref: string): DocumentTarget | undefined {
    const [documentRef, anchor] = splitRef(ref);
    const document = this.byRef.get(documentRef);
    if (!document) return undefined;
    const outline = outlineOf(document);
    return anchor ? outline.byAnchor.get(anchor) : outline.self;
  }

  /** Every use of a tag in the user's documents, or in one document, in source order. */
  items<A = Attributes, P = unknown>(kind: TagKind<A, P>, document?: Document): Item<A, P>[] {
    const name = nameOf(kind);
    const items = document
      ? outlineOf(document).items.filter((item) => item.tag.name === name)
      : (this.memo(itemsByTag).get(name) ?? []);
    return items as Item<A, P>[];
  }

  /** The items of one tag that have this id. */
  named(tag: string, id: string): readonly Item[] {
    return this.memo(itemsByName).get(`${tag} ${id}`) ?? [];
  }

  /** What a document refers to. */
  edgesFrom(document: Document): readonly Edge[] {
    return this.outgoing.get(document) ?? [];
  }

  /** What refers to a document or to any item in it. */
  edgesTo(document: Document): readonly Edge[] {
    return this.incoming.get(document) ?? [];
  }

  /** What refers to one item. */
  edgesToItem(item: Target): readonly Edge[] {
    return this.memo(edgesByTarget).get(item.ref) ?? [];
  }

  targetOf(reference: Reference | undefined): Target | undefined {
    return reference && this.byReference.get(reference)?.to;
  }

  /** The references of one kind that a tag holds, or without a tag, that no tag holds. */
  links(document: Document, tag: Tag<unknown> | undefined, kind: string): Link[] {
    return (outlineOf(document).referencesByHolder.get(tag?.key) ?? [])
      .filter((reference) => reference.kind === kind)
      .map((reference) => ({ text: reference.text, target: this.targetOf(reference) }));
  }

  /** The target of an item's attribute. For a `ref` attribute, the kind is the tag's name. */
  follow(item: Item<unknown>, kind: string): Target | undefined {
    return this.links(item.document, item.tag, kind)[0]?.target;
  }

  /** The path of a document's page, under `docsDir` and on the site. */
  slugOf(document: Document): string {
    return pageSlug(this.registry.pluralOf(document.type), document.id);
  }
}

function itemsByTag(spec: Spec): Map<string, Item[]> {
  const items = spec.documents.flatMap((document) => outlineOf(document).items);
  return groupBy(items, (item) => item.tag.name);
}

function itemsByName(spec: Spec): Map<string, Item[]> {
  const named = new Map<string, Item[]>();
  for (const document of spec.documents) {
    for (const item of outlineOf(document).items) {
      if (item.tag.id) addTo(named, `${item.tag.name} ${item.tag.id}`, item);
    }
  }
  return named;
}

function edgesByTarget(spec: Spec): Map<string, Edge[]> {
  return groupBy(spec.edges, (edge) => edge.to.ref);
}
