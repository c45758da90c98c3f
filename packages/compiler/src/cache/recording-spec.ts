import { getTagKindName, type TagKind } from '../core/ast-walker.js';
import type { Finding } from '../core/diagnostic.js';
import type { Document } from '../core/document.js';
import type { DisplayLink, Edge, Item, Target } from '../core/edge.js';
import { isPure } from '../core/pure.js';
import type { Reference } from '../core/reference.js';
import type { Audience } from '../core/scope.js';
import type { Source } from '../core/source.js';
import { Spec } from '../core/spec.js';
import type { Attributes, Tag } from '../core/tag.js';
import type { TraceProblem } from '../core/trace-problem.js';
import { getAudienceView } from '../graph/view.js';
import { DependencyRecorder, type Recorded } from './dependencies.js';
import { getViewHistory, type ViewHistory } from './view-history.js';

type Build<S> = (spec: Spec, subject?: S) => unknown;

/** A view that records each query, so that the cache knows what an output depends on. */
export class RecordingSpec extends Spec {
  readonly recorder = new DependencyRecorder();
  private readonly recordedMemos = new Map<unknown, Map<unknown, Recorded<unknown>>>();

  readonly history: ViewHistory;
  readonly revision: number;

  constructor(private readonly view: Spec) {
    const { config, registry, source, documents, instructions, audience, index } = view;
    super({ config, registry, source, documents, instructions, audience }, index);
    const { traces, traceProblems } = view;
    this.traces = traces;
    this.markedItems = view.markedItems;
    this.history = getViewHistory(view, audience ?? 'links');
    this.revision = this.history.advance({ index, traces, traceProblems, hasEdges: !!audience });
  }

  /** False once a later spec of the project has been made. */
  get isLatest(): boolean {
    return this.revision === this.history.revision;
  }

  override get source(): Source {
    this.recorder.addAll('everything');
    return this.view.source;
  }

  override get documents(): readonly Document[] {
    this.recorder.addAll('everything');
    return this.view.documents;
  }

  override get instructions(): readonly Document[] {
    this.recorder.add('guides', '');
    return this.view.instructions;
  }

  override get edges(): readonly Edge[] {
    this.recorder.addAll('everything');
    return this.view.edges;
  }

  override get findings(): Finding[] {
    this.recorder.addAll('everything');
    return this.view.findings;
  }

  override get traceProblems(): readonly TraceProblem[] | undefined {
    this.recorder.add('trace-problems', '');
    return this.view.traceProblems;
  }

  /** Every caller depends on the queries that `build` made, though only the first one runs it. */
  override memo<T>(build: (spec: Spec) => T): T;
  override memo<T, S>(build: (spec: Spec, subject: S) => T, subject: S): T;
  override memo<T, S>(build: (spec: Spec, subject?: S) => T, subject?: S): T {
    const memo =
      isPure(build) && this.isLatest
        ? this.getKeptMemo(build, subject)
        : this.getOwnMemo(build, subject);
    this.recorder.addAll(memo.dependencies);
    return memo.value as T;
  }

  private getOwnMemo<S>(build: Build<S>, subject: S | undefined): Recorded<unknown> {
    let memos = this.recordedMemos.get(build);
    if (!memos) this.recordedMemos.set(build, (memos = new Map()));
    let memo = memos.get(subject);
    if (!memo) memos.set(subject, (memo = this.recorder.record(() => build(this, subject))));
    return memo;
  }

  private getKeptMemo<S>(build: Build<S>, subject: S | undefined): Recorded<unknown> {
    const key: Partial<Document & Target> = subject ?? {};
    let memo = this.history.get(build, subject ?? build);
    if (!memo) {
      memo = this.recorder.record(() => {
        // The traces of a document can change while the document stays the same object.
        const ref = key.document?.ref ?? (key.format && key.ref);
        if (ref && this.traces) this.recorder.add('document', ref);
        return build(this, subject);
      });
      this.history.set(build, subject ?? build, memo);
    }
    return memo;
  }

  override document(ref: string): Document | undefined {
    this.recorder.add('document', ref);
    return super.document(ref);
  }

  override documentAt(path: string): Document | undefined {
    this.recorder.add('path', path.normalize('NFC'));
    return super.documentAt(path);
  }

  override ofType(type: string): readonly Document[] {
    this.recorder.add('type', type);
    return super.ofType(type);
  }

  override items<A = Attributes, P = unknown>(
    kind: TagKind<A, P>,
    document?: Document,
  ): Item<A, P>[] {
    if (!document) this.recorder.add('tag', getTagKindName(kind));
    return super.items(kind, document);
  }

  override named(tag: string, id: string): readonly Item[] {
    this.recorder.add('named', `${tag} ${id}`);
    return super.named(tag, id);
  }

  override edgesFrom(document: Document): readonly Edge[] {
    this.recorder.add('from', document.ref);
    return super.edgesFrom(document);
  }

  override edgesTo(document: Document): readonly Edge[] {
    this.recorder.add('to', document.ref);
    return super.edgesTo(document);
  }

  override edgesToItem(target: Target): readonly Edge[] {
    if (target.document) this.recorder.add('to', target.document.ref);
    else this.recorder.addAll('everything');
    return super.edgesToItem(target);
  }

  override targetOf(reference: Reference | undefined): Target | undefined {
    const edge = reference && this.index.byReference.get(reference);
    if (edge) this.recorder.add('from', edge.from.document.ref);
    else if (reference) this.recorder.addAll('everything');
    return edge?.to;
  }

  override links(document: Document, tag: Tag<unknown> | undefined, kind: string): DisplayLink[] {
    const links = super.links(document, tag, kind);
    if (links.length > 0) this.recorder.add('from', document.ref);
    return links;
  }
}

function createRecordingSpec(view: Spec): RecordingSpec {
  return new RecordingSpec(view);
}

/** Returns the audience's view for the passes. It is the same object until the traces change. */
export function getRecordingView(spec: Spec, audience: Audience): RecordingSpec {
  return getAudienceView(spec, audience).memo(createRecordingSpec);
}

/** Returns a spec for the resolvers, which keeps the links of the documents that no edit reaches. */
export function getLinkingView(spec: Spec): Spec {
  // A plugin's resolver may depend on more than its queries.
  const hasOwnResolvers = spec.config.plugins.some(({ resolvers }) => resolvers);
  return hasOwnResolvers ? spec : new RecordingSpec(spec);
}
