import { joinRef, splitRef } from '@starspec/compiler/core/document.js';
import type { Json } from '@starspec/compiler/core/json.js';
import { contentsOf, treeOf, type Contents, type Entry } from '../contents.js';
import type { Library } from '../library.js';
import { cell, summaryOf } from '../rows.js';
import type { Part } from './part.js';

/** Said by the section's key, or by the sections of the documents that a table lists. */
const IMPLIED = new Set(['type', 'id', 'context', 'designs']);

/** The parts of an answer in the order that they were chosen, with nothing in it twice. */
export class Selection {
  readonly parts: Part[] = [];
  private readonly entries = new Set<Entry>();
  private readonly fields = new Set<string>();
  private readonly mentioned = new Set<string>();

  constructor(readonly library: Library) {}

  /** Undefined for what has no bundle, such as a plain file. */
  contents(document: string): Contents | undefined {
    const bundle = this.library.documents.get(document);
    return bundle && contentsOf(bundle);
  }

  entry(ref: string): Entry | undefined {
    const [document, anchor] = splitRef(ref);
    return this.contents(document)?.byAnchor.get(anchor ?? '');
  }

  has(entry: Entry): boolean {
    return this.entries.has(entry);
  }

  /** The refs of the items chosen so far. */
  itemRefs(): string[] {
    return this.parts.flatMap(({ document, entries }) =>
      entries.flatMap(({ anchor }) => (anchor ? joinRef(document, anchor) : [])),
    );
  }

  add(document: string, name: string | undefined, keys: Iterable<string>, rows: Entry[]): void {
    const values = this.contents(document)?.fields;
    const fields: [string, Json][] = [];
    for (const key of keys) {
      const value = values?.get(key);
      if (value === undefined || IMPLIED.has(key) || !this.claim(document, key)) continue;
      fields.push([key, value]);
    }
    const entries = rows.filter((entry) => !IMPLIED.has(entry.table) && !this.has(entry));
    for (const entry of entries) this.entries.add(entry);
    if (fields.length + entries.length === 0) return;
    this.parts.push({ document, name, fields, entries });
    this.mentioned.add(document);
  }

  /** An item with all that it holds. */
  addItem(document: string, entry: Entry): void {
    this.add(document, entry.anchor ? `#${entry.anchor}` : entry.table, [], treeOf(entry));
  }

  /** A row of `related`, unless the document has a section already. */
  addSummary(document: string): void {
    const bundle = this.library.documents.get(document);
    if (!bundle || this.mentioned.has(document)) return;
    this.mentioned.add(document);
    const summary = summaryOf(bundle) ?? cell(bundle, 'title') ?? '';
    this.parts.push({ document, fields: [], entries: [], summary });
  }

  /** All of a document or none, for one that misleads when a piece is missing, as a flow does. */
  addWhole(document: string): void {
    const contents = this.contents(document);
    if (!contents) return;
    const keys = [...contents.fields.keys()].filter((key) => !['source', 'tags'].includes(key));
    this.add(document, undefined, keys, contents.entries);
  }

  /** A field on its own. A long text comes a few paragraphs at a time, so that its start fits. */
  addField(document: string, key: string): void {
    const value = this.contents(document)?.fields.get(key);
    if (typeof value !== 'string' || value.length < 1000) return this.add(document, key, [key], []);
    if (!this.claim(document, key)) return;
    let length = 400;
    for (const { index } of value.matchAll(/\n+|(?<=[.。]) ?/g)) {
      if (index < length || index >= value.length - 1) continue;
      const fields: Part['fields'] = [[key, `${value.slice(0, index)} …`]];
      this.parts.push({ document, name: key, fields, entries: [] });
      length = index * 1.2;
    }
    this.parts.push({ document, name: key, fields: [[key, value]], entries: [] });
  }

  private claim(document: string, key: string): boolean {
    const size = this.fields.size;
    return this.fields.add(`${document} ${key}`).size > size;
  }
}
