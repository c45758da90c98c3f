import type { Link, Text } from 'mdast';
import type { Document } from '../core/document.js';
import type { Item } from '../core/edge.js';
import type { Json, JsonObject, Scalar } from '../core/json.js';
import { addTo } from '../core/order.js';
import { findTldr, getOutline } from '../core/outline.js';
import type { Spec } from '../core/spec.js';
import type { Content, Tag } from '../core/tag.js';
import { toBlockContent, toPhrasingContent, type Child } from './markdown/children.js';
import { writeMarkdown } from './markdown/write.js';
import { findReusableItem } from './reusable-body.js';
import { rewriteTree, type Rewriters } from './rewrite.js';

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

/** Says what a row is, for the bundle index. */
export interface RowItem {
  /** The tag that the row stands for, which supplies the defaults for the rest. */
  tag?: Tag<unknown>;
  /** What it is called in search results. By default, the singular of its table. */
  kind?: string;
  /** What follows `#` in a reference to it: by default its `id` or `name`, and `false` for nothing. */
  anchor?: string | false;
  /** Other names by which it is found when no item has them as its anchor. */
  aliases?: string[];
  parent?: RowItem | undefined;
  /** The rows that it cannot be understood without, which a context sends along with it. */
  needs?: RowItem[];
}

function joinWrappedLines(node: Text): Child {
  return node.value.includes('\n') ? node.value.replaceAll('\n', ' ') : node;
}

function writeBody(spec: Spec, { document, tag }: Item): string {
  return new BundleBuilder(spec, document).markdown(tag.children);
}

/** Collects the fields and tables of one document's bundle. */
export class BundleBuilder {
  private readonly fields: JsonObject = {};
  private readonly tables = new Map<string, Row[]>();
  /** What each row of each table is. */
  readonly rowItems = new Map<string, RowItem[]>();

  private readonly rewriters: Rewriters = {
    tag: (tag) => this.convertTag(tag),
    link: (link) => this.convertLink(link),
  };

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
  add(table: string, row: Row, item: RowItem = {}): void {
    if (!this.tables.has(table)) this.rowItems.delete(table);
    addTo(this.tables, table, row);
    addTo(this.rowItems, table, item);
  }

  /** Sets a whole table whose rows already have the same columns, with what each row is. */
  setTable(table: string, rows: JsonObject[], items: RowItem[]): void {
    this.set(table, rows);
    this.rowItems.set(table, items);
  }

  /** Prose as Markdown. Tags that have a table of their own are left out, and links become refs. */
  markdown(nodes: readonly Content[]): string {
    return writeMarkdown(this.rewrite(nodes));
  }

  /** A tag's body as Markdown. */
  text(tag: Tag<unknown>): string {
    const item = findReusableItem(this.document, tag);
    return item ? this.spec.memo(writeBody, item) : this.markdown(tag.children);
  }

  /** Does the same as `markdown`, but returns mdast nodes. */
  prose(nodes: readonly Content[]): Content[] {
    return rewriteTree(nodes, { ...this.rewriters, text: joinWrappedLines }, true);
  }

  build(): JsonObject {
    const tables = [...this.tables].map(([name, rows]) => [name, normaliseRows(rows)] as const);
    return { ...this.fields, ...Object.fromEntries(tables) };
  }

  private rewrite(nodes: readonly Content[]): Content[] {
    return rewriteTree(nodes, this.rewriters);
  }

  private convertTag(tag: Tag): Child {
    const processor = this.spec.registry.tags.get(tag.name);
    // The tag's name is tested first, because `findTldr` walks the whole document when it has no
    // tldr.
    const isLead = tag.name === 'tldr' && tag === findTldr(this.document);
    if (isLead || (processor?.bundlePath && !processor.prose)) return [];
    const content = processor?.prose ? processor.prose(tag, this) : this.prose(tag.children);
    return tag.inline ? toPhrasingContent(content) : toBlockContent(content);
  }

  private convertLink(link: Link): Content {
    const copy = { ...link, children: this.prose(link.children) } as Link;
    const target = this.spec.targetOf(getOutline(this.document).reference(link.data?.reference));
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
