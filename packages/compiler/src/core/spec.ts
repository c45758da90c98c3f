import { getTagKindName, type TagKind } from './ast-walker.js';
import type { Config } from './config.js';
import type { Finding } from './diagnostic.js';
import { splitRef, type Document } from './document.js';
import type { DisplayLink, DocumentTarget, Edge, Item, Target } from './edge.js';
import { GraphIndex } from './graph-index.js';
import { getOutline } from './outline.js';
import type { Reference } from './reference.js';
import type { Registry } from './registry.js';
import type { Audience } from './scope.js';
import type { Source } from './source.js';
import type { Attributes, Tag } from './tag.js';
import type { TraceProblem } from './trace-problem.js';
import type { MarkedItem, Traces } from './trace-state.js';
import { toPageSlug } from './urls.js';

export interface SpecParts {
  config: Config;
  registry: Registry;
  source: Source;
  /** The user's documents and artifacts, in the order of their paths. */
  documents: readonly Document[];
  /** The guides under `instructions/`. */
  instructions: readonly Document[];
  /** The files of a known format that gave no document, less those that are not meant to. */
  skipped?: readonly string[];
  /** Set on a view, which holds only what this audience may see. */
  audience?: Audience;
}

const slugs = new WeakMap<Document, string>();

/** The linked graph of documents, items and edges, with methods to query it. */
export class Spec implements SpecParts {
  readonly config: Config;
  readonly registry: Registry;
  readonly audience?: Audience;

  /** Set together with `traces`. The cache does not record who reads it, so no page may. */
  markedItems: readonly MarkedItem[] = [];
  private currentTraces: Traces | undefined;
  private currentTraceProblems: readonly TraceProblem[] | undefined;
  private currentFindings: Finding[] = [];
  private readonly memos = new Map<unknown, Map<unknown, unknown>>();

  constructor(
    private readonly parts: SpecParts,
    /** For the linker and the views. Everything else uses the query methods. */
    readonly index = new GraphIndex(parts.documents, parts.instructions),
  ) {
    this.config = parts.config;
    this.registry = parts.registry;
    this.audience = parts.audience;
  }

  get source(): Source {
    return this.parts.source;
  }

  get documents(): readonly Document[] {
    return this.index.documents;
  }

  get instructions(): readonly Document[] {
    return this.index.instructions;
  }

  get skipped(): readonly string[] {
    return this.parts.skipped ?? [];
  }

  get edges(): readonly Edge[] {
    return this.index.edges;
  }

  get findings(): Finding[] {
    return this.currentFindings;
  }

  set findings(findings: Finding[]) {
    this.currentFindings = findings;
  }

  /** Set when the project's code has been traced. */
  get traces(): Traces | undefined {
    return this.currentTraces;
  }

  set traces(traces: Traces | undefined) {
    // A server traces the same spec repeatedly, and memoised values may hold the earlier trace
    // states.
    if (traces !== this.currentTraces) this.memos.clear();
    this.currentTraces = traces;
  }

  /** Set when the code has been searched for markers, even if it has none and so no `traces`. */
  get traceProblems(): readonly TraceProblem[] | undefined {
    return this.currentTraceProblems;
  }

  set traceProblems(problems: readonly TraceProblem[] | undefined) {
    // The audiences' views are memoised, and each holds its share of the earlier problems.
    if (problems !== this.currentTraceProblems) this.memos.clear();
    this.currentTraceProblems = problems;
  }

  /**
   * Builds a value once for this spec, or once for each `subject`. `build` itself is the cache key.
   */
  memo<T>(build: (spec: Spec) => T): T;
  memo<T, S>(build: (spec: Spec, subject: S) => T, subject: S): T;
  memo<T, S>(build: (spec: Spec, subject?: S) => T, subject?: S): T {
    let memos = this.memos.get(build);
    if (!memos) this.memos.set(build, (memos = new Map()));
    if (!memos.has(subject)) memos.set(subject, build(this, subject));
    return memos.get(subject) as T;
  }

  document(ref: string): Document | undefined {
    return this.index.byRef.get(ref);
  }

  documentAt(path: string): Document | undefined {
    return this.index.byPath.get(path.normalize('NFC'));
  }

  ofType(type: string): readonly Document[] {
    return this.index.byType.get(type) ?? [];
  }

  /** The document or item that `type/id` or `type/id#item` names. */
  find(ref: string): DocumentTarget | undefined {
    const [documentRef, anchor] = splitRef(ref);
    const document = this.document(documentRef);
    if (!document) return undefined;
    const outline = getOutline(document);
    return anchor ? outline.find(anchor) : outline.self;
  }

  /** Every use of a tag in the user's documents, or in one document, in source order. */
  items<A = Attributes, P = unknown>(kind: TagKind<A, P>, document?: Document): Item<A, P>[] {
    const name = getTagKindName(kind);
    const items = document
      ? getOutline(document).items.filter((item) => item.tag.name === name)
      : this.index.items(name);
    return items as Item<A, P>[];
  }

  /** The items of one tag that have this id. */
  named(tag: string, id: string): readonly Item[] {
    return this.index.named(tag, id);
  }

  /** Returns the edges that start in a document. */
  edgesFrom(document: Document): readonly Edge[] {
    return this.index.outgoing.get(document) ?? [];
  }

  /** Returns the edges that point at a document or at any item in it. */
  edgesTo(document: Document): readonly Edge[] {
    return this.index.incoming.get(document) ?? [];
  }

  /** Returns the edges that point at one item. */
  edgesToItem({ ref, document }: Target): readonly Edge[] {
    return this.index.edgesToRef(ref, document && this.index.byRef.get(document.ref));
  }

  targetOf(reference: Reference | undefined): Target | undefined {
    return reference && this.index.byReference.get(reference)?.to;
  }

  /** Returns a tag's references of one kind. Without a tag, returns those outside any tag. */
  links(document: Document, tag: Tag<unknown> | undefined, kind: string): DisplayLink[] {
    return getOutline(document)
      .getTagReferences(tag?.key, kind)
      .map((each) => ({ text: each.text, target: this.index.byReference.get(each)?.to }));
  }

  /** The target of an item's attribute. For a `ref` attribute, the kind is the tag's name. */
  follow(item: Item<unknown>, kind: string): Target | undefined {
    return this.links(item.document, item.tag, kind)[0]?.target;
  }

  /** The path of a document's page, under `docsDir` and on the site. */
  slugOf(document: Document): string {
    let slug = slugs.get(document);
    if (!slug) {
      slug = toPageSlug(this.registry.pluralOf(document.type), document.id);
      slugs.set(document, slug);
    }
    return slug;
  }
}
