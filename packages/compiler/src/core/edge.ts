import type { Document } from './document.js';
import { compareCodes } from './order.js';
import type { Reference } from './reference.js';
import type { Attributes, Tag } from './tag.js';

/** A document, an item in one, or a file that is no document. */
export interface Target {
  /** `type/id`, `type/id#item`, or `file/<path>`. */
  ref: string;
  path: string;
  /** The document's title, or the item's label or id. */
  title: string;
  document?: Document;
  anchor?: string;
  tag?: Tag;
}

export interface DocumentTarget extends Target {
  document: Document;
}

/** A tag in its document. Without an anchor of its own it has that of the nearest tag around it. */
export interface Item<A = Attributes, P = unknown> extends DocumentTarget {
  tag: Tag<A, P> & Tag;
  parent: Item | undefined;
}

export interface Edge {
  /** The document that makes the reference, or the item in it. */
  from: DocumentTarget;
  to: Target;
  kind: string;
  reference: Reference;
}

/** A reference for display: without a target, only the author's text may be shown. */
export interface Link {
  text: string;
  target?: Target | undefined;
}

/** The order of the files, and of the tags in each. */
export function compareItems(a: Item<unknown>, b: Item<unknown>): number {
  return compareCodes(a.path, b.path) || a.tag.key - b.tag.key;
}
