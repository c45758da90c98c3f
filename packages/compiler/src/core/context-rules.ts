// What tags and document types say about `get_context` and `search`. The compiler copies these rules
// into the bundle index, so a server that has only the bundles follows a plugin's rules too.
import type { Document } from './document.js';
import type { JsonObject } from './json.js';
import type { Spec } from './spec.js';

/**
 * The parts of a context, most important first. A budget cuts from the end. The subject's own
 * `requirements` open the answer, and its own `visuals` close it.
 */
export const CONTEXT_GROUPS = [
  'requirements',
  'constraints',
  'related',
  'vocabulary',
  'design',
  'data',
  'visuals',
] as const;

export type ContextGroup = (typeof CONTEXT_GROUPS)[number];

/**
 * What brings an item into the context of something else. An item that the subject links to always
 * comes along.
 *
 * - `referring`: it points at the subject, or at an item that the subject links to.
 * - `citing`: it points at the subject itself.
 * - `relevant`: it is in the subject's domain, and shares a tag or a term with it or has neither. For
 *   a subject that is one item, it has to share a tag or some telling words.
 * - `mentioned`: a requirement without `uses` has its name, code or route, or describes it.
 * - `named`: it is in the subject's domain, and the subject's text has its name.
 * - `described`: the same, but most words of its id are enough, in any order.
 * - `document`: its document is included as `always` or `design`.
 * - `planned`: its document is included as `design`, and refers to the subject.
 */
export const CONTEXT_TRIGGERS = [
  'referring',
  'citing',
  'mentioned',
  'relevant',
  'named',
  'described',
  'document',
  'planned',
] as const;

export type ContextTrigger = (typeof CONTEXT_TRIGGERS)[number];

/** The rules that hold for every item of one kind. */
export interface ItemRules {
  /** `related` by default. */
  group?: ContextGroup;
  /** For a tag, `['referring']` by default. */
  when?: readonly ContextTrigger[];
  /** The kinds of link whose targets come along with the item. */
  follow?: readonly string[];
  /** Leaves the item out when its parent comes only as a neighbour. */
  detail?: boolean;
  /** When it comes as `citing`, only the first paragraph of its text comes. */
  brief?: boolean;
  /** Leaves the item out of every context, because it repeats what other documents say. */
  redundant?: boolean;
  /** With `false`, a search finds the item's words under its parent. */
  search?: boolean;
}

export interface ItemContext extends ItemRules {
  /** Orders the items of the `requirements` group, lowest first. */
  rank?(row: JsonObject): number;
  /** Whether to keep this item out of every trigger but `referring`, `citing` and `mentioned`. */
  skip?(row: JsonObject): boolean;
  /** The columns of this row that say nothing to an agent, which a context leaves out. */
  omit?(row: JsonObject): string[];
}

export const INCLUDE_MODES = [
  'summary',
  'commentary',
  'full',
  'whole',
  'items',
  'design',
  'always',
] as const;

/** The rules that hold for every document of one type. */
export interface DocumentRules {
  /**
   * How a document joins the context of one that it is linked with.
   *
   * - `summary`, the default: as one line under `related`.
   * - `commentary`: the same, but only if the subject links to it.
   * - `full`: with all its fields and items, as far as the budget goes.
   * - `whole`: all or nothing, beside the documents that it serves.
   * - `items`: only the linked items and what they need, after the data.
   * - `design`: with its items that are triggered by `document` or `planned`.
   * - `always`: with its items that are triggered by `document`, linked or not.
   */
  include?: (typeof INCLUDE_MODES)[number];
  /** Orders the types that are included in `full`, lowest first. */
  order?: number;
  /** The types of the documents that it links to whose summaries come along with it. */
  summarise?: readonly string[];
  /** Whether a link from any item in the context brings it in, and not only one from the subject. */
  fromItems?: boolean;
  /** Whether what refers to the whole document also concerns each item in it. */
  coversItems?: boolean;
}

export interface DocumentContext extends DocumentRules {
  /** The documents whose requirements this one is there for. They come straight after it. */
  serves?(document: Document, spec: Spec): readonly Document[];
}
