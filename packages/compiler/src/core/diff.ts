// What tags and sections tell `starspec diff`. The comparison itself is in the trace package.
import type { Item } from './edge.js';
import type { Attributes, Tag } from './tag.js';

/** What the users of an API do with a part of it. A `shared` part is both sent and received. */
export type ApiRole = 'called' | 'sent' | 'received' | 'shared';

/** A difference in one field, as text. A side is undefined where the field is absent. */
export interface FieldChange {
  name: string;
  before?: string | undefined;
  after?: string | undefined;
}

/** The rules that tags and a section's items have in common. */
export interface DiffRules {
  /** Whether callers know it by something other than its name, so that a rename breaks nothing. */
  safeToRename?: boolean | undefined;
  /** Whether it only groups other items, so that adding or removing one without text is no change. */
  container?: boolean | undefined;
  /** Returns a sentence that says why the change breaks callers, or undefined if it does not. */
  explainBreak?:
    ((change: FieldChange, role: ApiRole | undefined) => string | undefined) | undefined;
}

/**
 * Adjusts how a tag is compared. By default its text and all its attributes are. A tag without an
 * id is a field of the enclosing item, so only `ignore`, `asProse` and `fields` apply to it.
 */
export interface TagDiff extends DiffRules {
  /** Whether its text and attributes are left out. */
  ignore?: boolean;
  /**
   * Whether, without an id, its text counts only as prose of the enclosing item. Putting the tag
   * around existing text is then no change, unless the tag has attributes.
   */
  asProse?: boolean;
  /** Whether the order of these tags in a document matters. */
  ordered?: boolean;
  /**
   * Makes it part of an API, so that removing or renaming it is breaking. A `required` attribute
   * is read as the role implies: callers must send it, or may rely on receiving it.
   */
  role?: ApiRole | ((parent: Tag | undefined) => ApiRole | undefined);
  /** Changes the fields that are compared, which by default are its attributes. */
  fields?(fields: Attributes, item: Item): Attributes;
}

/** A part of a document that is not a tag, such as a scenario. */
export interface DiffItem extends DiffRules {
  /** What follows `#` in its ref. An item inside another has the anchor `parent/name`. */
  anchor: string;
  /** The noun by which a report calls it. */
  kind: string;
  text?: string;
  /** Plain data. Nested values are compared by their paths. */
  fields?: Attributes;
  role?: ApiRole | undefined;
  /** Where callers reach it, if not by its name. It stays the same item while it keeps this. */
  address?: string | undefined;
  /** Another id by which it is recognised after a rename. */
  alias?: string | undefined;
  /** For the definition of a type, the name by which `type` fields refer to it. */
  typeName?: string;
  /** The anchors of the items that it depends on, so that a change to one of them affects it. */
  uses?: string[];
}

/** What a section adds to the comparison of a document. */
export interface DocumentDiff {
  /** Plain data that is compared along with the front matter. */
  fields?: Attributes;
  items?: DiffItem[];
}
