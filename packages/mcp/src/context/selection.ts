import type { Json } from '@starspec/compiler/base';
import { joinRef, splitRef } from '@starspec/compiler/core';
import {
  getBundleContents,
  listWithDescendants,
  type BundleContents,
  type BundleEntry,
} from '../library/contents.js';
import type { Library } from '../library/library.js';
import { getCell, summariseBundle } from '../library/rows.js';
import type { ContextPart } from './context-part.js';

/** These keys repeat the section's own key, or the sections of the documents that they list. */
const REDUNDANT_KEYS = new Set(['type', 'id', 'context', 'designs']);

/** Collects the parts of a response in the order in which they are added, without duplicates. */
export class Selection {
  readonly parts: ContextPart[] = [];
  private readonly entries = new Set<BundleEntry>();
  private readonly fields = new Set<string>();
  private readonly mentioned = new Set<string>();

  constructor(readonly library: Library) {}

  /** Returns undefined for anything that has no bundle, such as a plain file. */
  contents(document: string): BundleContents | undefined {
    const bundle = this.library.documents.get(document);
    return bundle && getBundleContents(bundle);
  }

  entry(ref: string): BundleEntry | undefined {
    const [document, anchor] = splitRef(ref);
    return this.contents(document)?.byAnchor.get(anchor ?? '');
  }

  has(entry: BundleEntry): boolean {
    return this.entries.has(entry);
  }

  listItemRefs(): string[] {
    return this.parts.flatMap(({ document, entries }) =>
      entries.flatMap(({ anchor }) => (anchor ? joinRef(document, anchor) : [])),
    );
  }

  add(
    document: string,
    name: string | undefined,
    keys: Iterable<string>,
    rows: BundleEntry[],
  ): void {
    const values = this.contents(document)?.fields;
    const fields: [string, Json][] = [];
    for (const key of keys) {
      const value = values?.get(key);
      if (value === undefined || REDUNDANT_KEYS.has(key) || !this.claimField(document, key))
        continue;
      fields.push([key, value]);
    }
    const entries = rows.filter((entry) => !REDUNDANT_KEYS.has(entry.table) && !this.has(entry));
    for (const entry of entries) this.entries.add(entry);
    if (fields.length + entries.length === 0) return;
    this.parts.push({ document, name, fields, entries });
    this.mentioned.add(document);
  }

  /** Adds an item with all its descendants. */
  addItem(document: string, entry: BundleEntry): void {
    this.add(
      document,
      entry.anchor ? `#${entry.anchor}` : entry.table,
      [],
      listWithDescendants(entry),
    );
  }

  /** Adds a row to `related`, unless the document is already in the response. */
  addSummary(document: string): void {
    const bundle = this.library.documents.get(document);
    if (!bundle || this.mentioned.has(document)) return;
    this.mentioned.add(document);
    const summary = summariseBundle(bundle) ?? getCell(bundle, 'title') ?? '';
    this.parts.push({ document, fields: [], entries: [], summary });
  }

  /**
   * Adds a document as a single part. This is for documents such as flows, which mislead when a
   * piece is missing.
   */
  addWhole(document: string): void {
    const contents = this.contents(document);
    if (!contents) return;
    const keys = [...contents.fields.keys()].filter((key) => !['source', 'tags'].includes(key));
    this.add(document, undefined, keys, contents.entries);
  }

  /**
   * Adds a field as its own part. A long text is added as ever longer prefixes, so that its start
   * can fit when the whole does not.
   */
  addField(document: string, key: string): void {
    const value = this.contents(document)?.fields.get(key);
    if (typeof value !== 'string' || value.length < 1000) return this.add(document, key, [key], []);
    if (!this.claimField(document, key)) return;
    let length = 400;
    for (const { index } of value.matchAll(/\n+|(?<=[.。]) ?/g)) {
      if (index < length || index >= value.length - 1) continue;
      const fields: ContextPart['fields'] = [[key, `${value.slice(0, index)} …`]];
      this.parts.push({ document, name: key, fields, entries: [] });
      length = index * 1.2;
    }
    this.parts.push({ document, name: key, fields: [[key, value]], entries: [] });
  }

  private claimField(document: string, key: string): boolean {
    const size = this.fields.size;
    return this.fields.add(`${document} ${key}`).size > size;
  }
}
