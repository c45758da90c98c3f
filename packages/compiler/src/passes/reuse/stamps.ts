import type { Document } from '../../core/document.js';
import type { Edge, Target } from '../../core/edge.js';
import { addTo } from '../../core/order.js';
import { getOutline } from '../../core/outline.js';
import type { Question } from '../../core/reads.js';
import type { Spec } from '../../core/spec.js';
import { hashContent } from '../../output/manifest.js';

const MAX_DEPTH = 40;

/** Short texts that change whenever the answer to a question does. */
export class Stamps {
  private readonly answers = new Map<string, string>();
  private readonly traces = new Map<string, string[]>();
  private readonly contents = new Map<Document, string>();

  constructor(private readonly view: Spec) {
    for (const [ref, trace] of view.traces ?? []) {
      addTo(this.traces, ref.replace(/#.*/, ''), JSON.stringify(trace));
    }
  }

  /** Of a read that `Reads` noted. */
  of(read: string): string {
    let stamp = this.answers.get(read);
    if (stamp === undefined) {
      const space = read.indexOf(' ');
      stamp = this.answer(read.slice(0, space) as Question, read.slice(space + 1));
      this.answers.set(read, stamp.length > 200 ? (stamp = hashContent(stamp)) : stamp);
    }
    return stamp;
  }

  /** Of a document's text, and of the trace states that go with its requirements. */
  content(document: Document | undefined): string {
    if (!document) return '';
    let stamp = this.contents.get(document);
    if (stamp === undefined) {
      stamp = `${document.ref} ${document.stamp ?? ''}`;
      const traces = this.traces.get(document.ref);
      this.contents.set(document, traces ? (stamp += hashContent(traces.join())) : stamp);
    }
    return stamp;
  }

  /** Of any data, such as an aggregate's entries. Undefined when it holds a function or a cycle. */
  ofData(data: unknown): string | undefined {
    let text = '';
    const add = (value: unknown, depth: number): boolean => {
      if (typeof value === 'function' || depth > MAX_DEPTH) return false;
      const own = typeof value === 'object' && value !== null && this.ofOwn(value);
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

  /** Of one of the spec's own documents or items. A copy of one may hold more, so it has none. */
  private ofOwn(value: Partial<Target>): string | undefined {
    const { ref, document, tag, anchor } = value;
    if (typeof ref !== 'string') return undefined;
    const named = this.view.index.byRef.get(document?.ref ?? ref);
    if (named === value) return this.content(named);
    if (!named || named !== document) return undefined;
    const { byKey, byAnchor, self } = getOutline(named);
    const own = tag ? byKey.get(tag.key) : anchor ? byAnchor.get(anchor) : self;
    return own === value ? `${tag?.key ?? anchor} ${this.content(named)}` : undefined;
  }

  private answer(question: Question, subject: string): string {
    const { index } = this.view;
    const all = (documents: Iterable<Document>): string =>
      [...new Set(documents)].map((document) => this.content(document)).join();
    const document = index.byRef.get(subject);
    switch (question) {
      case 'document':
        return this.content(document);
      case 'path':
        return this.content(index.byPath.get(subject.normalize('NFC')));
      case 'type':
        return all(index.byType.get(subject) ?? []);
      case 'guides':
        return all(index.instructions);
      case 'tag':
        return all(index.items(subject).map((item) => item.document));
      case 'named': {
        const [tag = '', id = ''] = subject.split(/ (.*)/s);
        return all(index.named(tag, id).map((item) => item.document));
      }
      case 'from':
        return this.edges(document && index.outgoing.get(document), 'to');
      case 'to':
        return this.edges(document && index.incoming.get(document), 'from');
    }
  }

  private edges(edges: readonly Edge[] = [], end: 'from' | 'to'): string {
    let text = '';
    for (const edge of edges) {
      const { reference, to } = edge;
      text += `${reference.key} ${to.tag?.key ?? to.ref} ${this.content(edge[end].document)},`;
    }
    return text;
  }
}
