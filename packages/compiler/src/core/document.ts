import type { ConventionOrigin } from './conventions.js';
import type { JsonObject } from './json.js';
import type { Position } from './position.js';
import type { Reference } from './reference.js';
import type { Scope } from './scope.js';
import type { Content } from './tag.js';

export type Format = 'mdoc' | 'md' | 'yaml' | 'json' | 'feature';

/**
 * A target of `#item` that is not a tag, such as a heading, a scenario or a contract's operation.
 */
export interface Anchor {
  anchor: string;
  kind: string;
  title: string;
  at: Position;
  scope: Scope;
}

/** One source file as plain data. It depends only on the files that were read and the config. */
export interface Document {
  /** `type/id`. */
  ref: string;
  type: string;
  id: string;
  /** The id to take, without a warning, if another document has this one's. File names may repeat. */
  fallbackId?: string;
  title: string;
  /** The file's path from the project root, with forward slashes. */
  path: string;
  /** The other files that it is made of. A position in one of them names its `file`. */
  parts?: string[];
  format: Format;
  convention?: ConventionOrigin;
  status?: string;
  /** The front matter's `domain`, else the first domain in its `context`. */
  domain?: string;
  tags: string[];
  description?: string;
  category?: string;
  /** `YYYY-MM-DD`, or a prefix of it such as `YYYY-MM`. */
  date?: string;
  author?: string;
  /** The other keys of the front matter. */
  meta: JsonObject;
  /** The position of each key of the front matter. */
  keyAt: Record<string, Position>;
  /**
   * The root tag's scope. It also applies to the front matter and to everything outside the root
   * tag.
   */
  scope: Scope;
  /** The audiences that can see at least part of the document. */
  reach: Scope;
  /** Whether any part of it has a narrower scope than `both`. */
  scoped: boolean;
  body: Content[];
  anchors: Anchor[];
  references: Reference[];
  /** A hash of the document's path, its text, and the text of the files that it includes. */
  stamp?: string;
  /** Set when the file did not parse. References to its items are then not checked. */
  broken?: true;
}

export const STATUSES = ['draft', 'pending', 'review', 'ready', 'qa', 'done', 'published'] as const;

/** The type of the guides under `instructions/`, whose refs are `starspec/<path>`. */
export const INSTRUCTION_TYPE = 'starspec';

type RequiredDocumentFields = Pick<Document, 'type' | 'id' | 'title' | 'path' | 'format'>;

export function createDocument(fields: RequiredDocumentFields & Partial<Document>): Document {
  return {
    ref: `${fields.type}/${fields.id}`,
    tags: [],
    meta: {},
    keyAt: {},
    scope: 'both',
    reach: 'both',
    scoped: false,
    body: [],
    anchors: [],
    references: [],
    ...fields,
  };
}

/** Splits `type/id#item` at the `#`. */
export function splitRef(ref: string): [document: string, anchor: string | undefined] {
  const hash = ref.indexOf('#');
  return hash === -1 ? [ref, undefined] : [ref.slice(0, hash), ref.slice(hash + 1)];
}

export function joinRef(document: string, anchor: string | undefined): string {
  return anchor ? `${document}#${anchor}` : document;
}
