import type { Json } from '@starspec/compiler/base';
import { joinRef, splitRef } from '@starspec/compiler/core';
import {
  listWithAncestors,
  listWithDescendants,
  type BundleEntry,
  type BundleItems,
} from '../library/items.js';
import type { Library } from '../library/library.js';
import { getDocumentRef } from '../library/links.js';
import { getCell, summariseBundle } from '../library/rows.js';
import type { ContextPart } from './context-part.js';

/** An item together with where it is. */
export interface Located {
  ref: string;
  document: string;
  entry: BundleEntry;
}

/** These keys repeat the section's own key, or the sections of the documents that they list. */
const REDUNDANT_KEYS = new Set(['type', 'id', 'context']);

/** Collects the parts of a response in the order in which they are added, without duplicates. */
export class Selection {
  readonly parts: ContextPart[] = [];
  private readonly entries = new Set<BundleEntry>();
  private readonly fields = new Set<string>();
  private readonly mentioned = new Set<string>();

  constructor(readonly library: Library) {}

  /** Returns undefined for anything but a document of the spec, such as a plain file or a guide. */
  getItems(document: string): BundleItems | undefined {
    return this.library.documents.has(document) ? this.library.getItems(document) : undefined;
  }

  findEntry(ref: string): BundleEntry | undefined {
    const [document, anchor] = splitRef(ref);
    return this.getItems(document)?.byAnchor.get(anchor ?? '');
  }

  /** Returns no item if `ref` names none, so that it can be used with `flatMap`. */
  locate(ref: string): Located[] {
    const entry = this.findEntry(ref);
    return entry ? [{ ref, document: getDocumentRef(ref), entry }] : [];
  }

  /** An item that is part of the prose is present once the row or the description around it is. */
  has(entry: BundleEntry, document: string): boolean {
    if (this.entries.has(entry)) return true;
    if (!entry.inProse) return false;
    const [, around] = listWithAncestors(entry);
    return around ? this.entries.has(around) : this.fields.has(`${document} description`);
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
    const values = this.getItems(document)?.fields;
    const fields: [string, Json][] = [];
    for (const key of keys) {
      const value = values?.get(key);
      if (value === undefined || REDUNDANT_KEYS.has(key) || !this.claimField(document, key))
        continue;
      fields.push([key, value]);
    }
    const entries = rows.filter(
      (entry) =>
        !REDUNDANT_KEYS.has(entry.table) && !entry.rules.redundant && !this.has(entry, document),
    );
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

  /** Adds the item that `ref` names with what it needs, and returns it unless it was there already. */
  addRef(ref: string): BundleEntry | undefined {
    const [document, entry] = [getDocumentRef(ref), this.findEntry(ref)];
    if (!entry || this.has(entry, document)) return undefined;
    this.addWithNeeds(document, [entry]);
    return entry;
  }

  /** Adds some items, and then those that they need at any depth. */
  addWithNeeds(document: string, entries: Iterable<BundleEntry>): void {
    // A loop over a set also visits what is added on the way.
    const queue = new Set(entries);
    for (const entry of queue) {
      this.addItem(document, entry);
      for (const needed of entry.needs) queue.add(needed);
    }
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
    const items = this.getItems(document);
    if (!items) return;
    const keys = [...items.fields.keys()].filter((key) => !['source', 'tags'].includes(key));
    this.add(
      document,
      undefined,
      keys,
      items.entries.filter(({ inProse }) => !inProse),
    );
  }

  /**
   * Adds a field as its own part. A long text is added as ever longer prefixes, so that its start
   * can fit when the whole does not.
   */
  addField(document: string, key: string): void {
    const value = this.getItems(document)?.fields.get(key);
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
