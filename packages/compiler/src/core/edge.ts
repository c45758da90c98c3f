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

/**
 * A tag together with its document. A tag without an anchor uses that of the nearest enclosing tag.
 */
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

/** A reference prepared for display. When it has no target, only the author's text may be shown. */
export interface DisplayLink {
  text: string;
  target?: Target | undefined;
}

/** Orders items by file path, then by their order in the file. */
export function compareItems(a: Item<unknown>, b: Item<unknown>): number {
  return compareCodes(a.path, b.path) || a.tag.key - b.tag.key;
}
