import type { Document } from '../core/document.js';
import type { Edge, Target } from '../core/edge.js';
import { addTo } from '../core/order.js';
import { getOutline } from '../core/outline.js';
import type { Spec } from '../core/spec.js';
import { hashContent } from '../output/manifest.js';
import type { QueryKind } from './dependencies.js';

const MAX_DEPTH = 40;

/** Returns short texts that change whenever the result of a query on the view does. */
export class SpecHasher {
  private readonly queries = new Map<string, string>();
  private readonly traces = new Map<string, string[]>();
  private readonly documents = new Map<Document, string>();

  /** `entryHashes` has the hashes of entries that were made for an earlier spec and still hold. */
  constructor(
    private readonly view: Spec,
    private readonly entryHashes = new WeakMap<object, string>(),
  ) {
    for (const [ref, trace] of view.traces ?? []) {
      addTo(this.traces, ref.replace(/#.*/, ''), JSON.stringify(trace));
    }
  }

  /** Hashes the result of a query that `DependencyRecorder` recorded. */
  hashQuery(query: string): string {
    let hash = this.queries.get(query);
    if (hash === undefined) {
      const space = query.indexOf(' ');
      hash = this.hashResult(query.slice(0, space) as QueryKind, query.slice(space + 1));
      this.queries.set(query, hash.length > 200 ? (hash = hashContent(hash)) : hash);
    }
    return hash;
  }

  /** Hashes a document's text together with the trace states of its requirements. */
  hashDocument(document: Document | undefined): string {
    if (!document) return '';
    let hash = this.documents.get(document);
    if (hash === undefined) {
      hash = `${document.ref} ${document.stamp ?? ''}`;
      const traces = this.traces.get(document.ref);
      this.documents.set(document, traces ? (hash += hashContent(traces.join())) : hash);
    }
    return hash;
  }

  /** Hashes the entries of an aggregate's pages. Undefined if one holds a function or a cycle. */
  hashEntries(
    groups: readonly { slug: string; title: string; entries: readonly unknown[] }[],
  ): string | undefined {
    let text = '';
    for (const { slug, title, entries } of groups) {
      text += JSON.stringify([slug, title]);
      for (const entry of entries) {
        const isObject = typeof entry === 'object' && entry !== null;
        const hash = (isObject && this.entryHashes.get(entry)) || this.hashData(entry);
        if (hash === undefined) return undefined;
        if (isObject) this.entryHashes.set(entry, hash);
        text += hash;
      }
    }
    return hashContent(text);
  }

  private hashData(data: unknown): string | undefined {
    let text = '';
    const add = (value: unknown, depth: number): boolean => {
      if (typeof value === 'function' || depth > MAX_DEPTH) return false;
      const own = typeof value === 'object' && value !== null && this.hashSpecObject(value);
      if (own) text += own;
      else if (typeof value !== 'object' || value === null) text += `${JSON.stringify(value)},`;
      else {
        const isList = Symbol.iterator in value;
        if (!isList && Object.getPrototypeOf(value) !== Object.prototype) return false;
        text += isList ? '[' : `{${Object.keys(value).join()}:`;
        for (const inner of isList ? (value as Iterable<unknown>) : Object.values(value)) {
          if (!add(inner, depth + 1)) return false;
        }
        text += ']';
      }
      return true;
    };
    return add(data, 0) ? hashContent(text) : undefined;
  }

  /** Hashes one of the spec's own documents or items. A copy may hold more, so it is not one. */
  private hashSpecObject(value: Partial<Target>): string | undefined {
    const { ref, document, tag, anchor } = value;
    if (typeof ref !== 'string') return undefined;
    const named = this.view.index.byRef.get(document?.ref ?? ref);
    if (named === value) return this.hashDocument(named);
    if (!named || named !== document) return undefined;
    const { byKey, byAnchor, self } = getOutline(named);
    const own = tag ? byKey.get(tag.key) : anchor ? byAnchor.get(anchor) : self;
    return own === value ? `${tag?.key ?? anchor} ${this.hashDocument(named)}` : undefined;
  }

  private hashResult(kind: QueryKind, subject: string): string {
    const { index } = this.view;
    const hashAll = (documents: Iterable<Document>): string =>
      [...new Set(documents)].map((document) => this.hashDocument(document)).join();
    const document = index.byRef.get(subject);
    switch (kind) {
      case 'document':
        return this.hashDocument(document);
      case 'path':
        return this.hashDocument(index.byPath.get(subject.normalize('NFC')));
      case 'type':
        return hashAll(index.byType.get(subject) ?? []);
      case 'guides':
        return hashAll(index.instructions);
      case 'trace-problems':
        return JSON.stringify(this.view.traceProblems ?? null);
      case 'tag':
        return hashAll(index.items(subject).map((item) => item.document));
      case 'named': {
        const [tag = '', id = ''] = subject.split(/ (.*)/s);
        return hashAll(index.named(tag, id).map((item) => item.document));
      }
      case 'from':
        return this.hashEdges(document && index.outgoing.get(document), 'to');
      case 'to':
        return this.hashEdges(document && index.incoming.get(document), 'from');
    }
  }

  private hashEdges(edges: readonly Edge[] = [], end: 'from' | 'to'): string {
    let text = '';
    for (const edge of edges) {
      const { reference, to } = edge;
      text += `${reference.key} ${to.tag?.key ?? to.ref} ${this.hashDocument(edge[end].document)},`;
    }
    return text;
  }
}
