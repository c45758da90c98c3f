import { nameOf, type TagKind } from './ast-walker.js';
import type { Config } from './config.js';
import type { Finding } from './diagnostic.js';
import { splitRef, type Document } from './document.js';
import type { DocumentTarget, Edge, Item, Link, Target } from './edge.js';
import { GraphIndex } from './graph-index.js';
import { outlineOf } from './outline.js';
import { Reads } from './reads.js';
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

type Memo = ReturnType<Reads['record']>;

/**
 * The linked graph: every document, item and edge, and the questions that can be put to it. Each
 * question is noted in `reads`, which is how a compile knows the outputs that an edit reaches.
 */
export class Spec implements SpecParts {
  readonly config: Config;
  readonly registry: Registry;
  readonly audience?: Audience;
  readonly reads = new Reads();

  private traced: Traces | undefined;
  private found: Finding[] = [];
  private readonly memos = new Map<unknown, Map<unknown, Memo>>();
  private readonly slugs = new Map<Document, string>();

  constructor(
    private readonly parts: SpecParts,
    /** For the linker, the views and the stamps. What is read from it directly is not noted. */
    readonly index = new GraphIndex(parts.documents, parts.instructions),
  ) {
    this.config = parts.config;
    this.registry = parts.registry;
    this.audience = parts.audience;
  }

  get source(): Source {
    this.reads.noteEverything();
    return this.parts.source;
  }

  get documents(): readonly Document[] {
    this.reads.noteEverything();
    return this.index.documents;
  }

  get instructions(): readonly Document[] {
    this.reads.note('guides', '');
    return this.index.instructions;
  }

  get edges(): readonly Edge[] {
    this.reads.noteEverything();
    return this.index.edges;
  }

  get findings(): Finding[] {
    this.reads.noteEverything();
    return this.found;
  }

  set findings(findings: Finding[]) {
    this.found = findings;
  }

  /** Set when the project's code has been traced. */
  get traces(): Traces | undefined {
    return this.traced;
  }

  set traces(traces: Traces | undefined) {
    // A server traces one spec again and again, and what was built may hold the earlier states.
    if (traces !== this.traced) this.memos.clear();
    this.traced = traces;
  }

  /** Builds a value once for this spec, or once for each `subject`. The function itself is the key. */
  memo<T>(build: (spec: Spec) => T): T;
  memo<T, S>(build: (spec: Spec, subject: S) => T, subject: S): T;
  memo<T, S>(build: (spec: Spec, subject?: S) => T, subject?: S): T {
    let memos = this.memos.get(build);
    if (!memos) this.memos.set(build, (memos = new Map()));
    let memo = memos.get(subject);
    if (!memo) memos.set(subject, (memo = this.reads.record(() => build(this, subject))));
    this.reads.noteAll(memo.reads);
    return memo.value as T;
  }

  document(ref: string): Document | undefined {
    this.reads.note('document', ref);
    return this.index.byRef.get(ref);
  }

  documentAt(path: string): Document | undefined {
    this.reads.note('path', path);
    return this.index.byPath.get(path.normalize('NFC'));
  }

  ofType(type: string): readonly Document[] {
    this.reads.note('type', type);
    return this.index.byType.get(type) ?? [];
  }

  /** The document or item that `type/id` or `type/id#item` names. */
  find(ref: string): DocumentTarget | undefined {
    const [documentRef, anchor] = splitRef(ref);
    const document = this.document(documentRef);
    if (!document) return undefined;
    const outline = outlineOf(document);
    return anchor ? outline.byAnchor.get(anchor) : outline.self;
  }

  /** Every use of a tag in the user's documents, or in one document, in source order. */
  items<A = Attributes, P = unknown>(kind: TagKind<A, P>, document?: Document): Item<A, P>[] {
    const name = nameOf(kind);
    if (!document) this.reads.note('tag', name);
    const items = document
      ? outlineOf(document).items.filter((item) => item.tag.name === name)
      : this.index.items(name);
    return items as Item<A, P>[];
  }

  /** The items of one tag that have this id. */
  named(tag: string, id: string): readonly Item[] {
    this.reads.note('named', `${tag} ${id}`);
    return this.index.named(tag, id);
  }

  /** What a document refers to. */
  edgesFrom(document: Document): readonly Edge[] {
    this.reads.note('from', document.ref);
    return this.index.outgoing.get(document) ?? [];
  }

  /** What refers to a document or to any item in it. */
  edgesTo(document: Document): readonly Edge[] {
    this.reads.note('to', document.ref);
    return this.index.incoming.get(document) ?? [];
  }

  /** What refers to one item. */
  edgesToItem({ ref, document }: Target): readonly Edge[] {
    if (document) this.reads.note('to', document.ref);
    else this.reads.noteEverything();
    return this.index.edgesToRef(ref, document && this.index.byRef.get(document.ref));
  }

  targetOf(reference: Reference | undefined): Target | undefined {
    const edge = reference && this.index.byReference.get(reference);
    if (edge) this.reads.note('from', edge.from.document.ref);
    else if (reference) this.reads.noteEverything();
    return edge?.to;
  }

  /** The references of one kind that a tag holds, or without a tag, that no tag holds. */
  links(document: Document, tag: Tag<unknown> | undefined, kind: string): Link[] {
    const links = outlineOf(document)
      .held(tag?.key, kind)
      .map((each) => ({ text: each.text, target: this.index.byReference.get(each)?.to }));
    if (links.length > 0) this.reads.note('from', document.ref);
    return links;
  }

  /** The target of an item's attribute. For a `ref` attribute, the kind is the tag's name. */
  follow(item: Item<unknown>, kind: string): Target | undefined {
    return this.links(item.document, item.tag, kind)[0]?.target;
  }

  /** The path of a document's page, under `docsDir` and on the site. */
  slugOf(document: Document): string {
    let slug = this.slugs.get(document);
    if (!slug) {
      slug = pageSlug(this.registry.pluralOf(document.type), document.id);
      this.slugs.set(document, slug);
    }
    return slug;
  }
}
