import { isParent } from '../core/ast-walker.js';
import type { Document } from '../core/document.js';
import type { Json, JsonObject, Scalar } from '../core/json.js';
import { addTo } from '../core/order.js';
import { findTldr, getOutline } from '../core/outline.js';
import type { Spec } from '../core/spec.js';
import type { Content, Tag } from '../core/tag.js';
import { toBlockContent, toNodes, toPhrasingContent, type Child } from './elements.js';
import { toMarkdownText } from './markdown.js';
import { serialisePlainLine } from './plain-markdown.js';

/** One row of a flat table. A list has spaces between its entries, or commas if one holds a space. */
export type Row = Record<string, Scalar | readonly string[] | undefined>;

function toBundleCell(value: Row[string]): Scalar {
  if (typeof value === 'object' && value !== null) {
    if (value.length < 2) return value[0] || null;
    return value.join(value.some((entry) => /\s/.test(entry)) ? ', ' : ' ') || null;
  }
  return value === undefined || value === '' ? null : value;
}

/** Gives all rows the same columns, which TOON then names once. Empty columns are left out. */
export function normaliseRows(rows: readonly Row[]): JsonObject[] {
  const used = new Map<string, boolean>();
  for (const row of rows) {
    for (const key in row) if (!used.get(key)) used.set(key, toBundleCell(row[key]) !== null);
  }
  const columns = [...used.keys()].filter((key) => used.get(key));
  return rows.map((row) => {
    const cells: JsonObject = {};
    for (const key of columns) cells[key] = toBundleCell(row[key]);
    return cells;
  });
}

/** Collects the fields and tables of one document's bundle. */
export class BundleBuilder {
  private readonly fields: JsonObject = {};
  private readonly tables = new Map<string, Row[]>();

  constructor(
    readonly spec: Spec,
    readonly document: Document,
  ) {}

  has(key: string): boolean {
    return Object.hasOwn(this.fields, key) || this.tables.has(key);
  }

  /** Sets a field, unless it has no value. */
  set(key: string, value: Json | undefined): void {
    const empty = value === undefined || value === '' || (Array.isArray(value) && !value.length);
    if (!empty)
      Object.defineProperty(this.fields, key, { value, enumerable: true, configurable: true });
  }

  /** Appends a row to a table. */
  add(table: string, row: Row): void {
    addTo(this.tables, table, row);
  }

  /** Prose as Markdown. Tags that have a table of their own are left out, and links become refs. */
  markdown(nodes: readonly Content[]): string {
    const only = nodes[0];
    const plain =
      nodes.length === 1 && only?.type === 'paragraph' && serialisePlainLine(only.children);
    // Text that contains a link takes the slow path, which replaces the link's URL with a ref.
    return plain && !plain.includes('](') ? plain : toMarkdownText(this.prose(nodes));
  }

  /** A tag's body as Markdown. */
  text(tag: Tag<unknown>): string {
    return this.markdown(tag.children);
  }

  /** Does the same as `markdown`, but returns mdast nodes. */
  prose(nodes: readonly Content[]): Content[] {
    return toNodes(nodes.map((node) => this.toProse(node)));
  }

  build(): JsonObject {
    const tables = [...this.tables].map(([name, rows]) => [name, normaliseRows(rows)] as const);
    return { ...this.fields, ...Object.fromEntries(tables) };
  }

  private toProse(node: Content): Child {
    if (node.type === 'text') {
      return node.value.includes('\n') ? node.value.replaceAll('\n', ' ') : node;
    }
    if (node.type === 'tag') {
      const processor = this.spec.registry.tags.get(node.name);
      // The tag's name is tested first, because `findTldr` walks the whole document when it has no
      // tldr.
      const isLead = node.name === 'tldr' && node === findTldr(this.document);
      if (isLead || (processor?.bundlePath && !processor.prose)) return [];
      const content = processor?.prose ? processor.prose(node, this) : this.prose(node.children);
      return node.inline ? toPhrasingContent(content) : toBlockContent(content);
    }
    if (!isParent(node)) return node;
    const copy = { ...node, children: this.prose(node.children) } as Content;
    if (copy.type !== 'link') return copy;
    const target = this.spec.targetOf(getOutline(this.document).reference(copy.data?.reference));
    return target ? { ...copy, url: target.document ? target.ref : target.path } : copy;
  }
}

/** A tag's body as Markdown, for an aggregate's bundle. */
export function markdownOf(item: { document: Document; tag: Tag<unknown> }, spec: Spec): string {
  return new BundleBuilder(spec, item.document).text(item.tag);
}

/**
 * Returns the text that represents a document in another's `context`: its tldr, or else its
 * description.
 */
export function getDocumentSummary(document: Document, spec: Spec): string | undefined {
  const tldr = findTldr(document);
  return (tldr && markdownOf({ document, tag: tldr }, spec)) || document.description;
}
