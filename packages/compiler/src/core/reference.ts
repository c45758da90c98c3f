import type { Severity } from './codes.js';
import type { Position } from './position.js';
import type { Scope } from './scope.js';

/** What a reference may point at. */
export interface Expectation {
  /**
   * Names the resolver. `document` takes `type/id`, `type/id#item`, or a bare id when `types` is
   * set. `item` takes the bare name of a tag in `types`, anywhere in the project, and `local` one
   * in the same document. `link` takes the target of a Markdown link. Plugins add more.
   */
  form: string;
  /** Document types, or tag names for `item` and `local`. */
  types?: readonly string[];
  /** For `item`: the tags to try when no tag in `types` has the name. */
  otherwise?: readonly string[];
  /** The severity of an unresolved reference. The default is `error`. */
  missing?: Severity | 'ignore';
  /** Whether an audience that may not see the target does not get the reference either. */
  hidesWithTarget?: boolean;
}

/** A reference as its author wrote it. Linking turns it into an edge. */
export interface Reference extends Expectation {
  /** Its index among the references of the whole document. */
  key: number;
  /** The kind of edge: the attribute or key that holds it, or the tag when that is `ref`. */
  kind: string;
  text: string;
  /** The position of the attribute, key or list entry. */
  at: Position;
  /** Where `text` itself starts. Set only when it appears verbatim in the file. */
  textAt?: Position;
  scope: Scope;
  /** The key of the tag that contains the reference. */
  holder?: number;
  /** The anchor of the item that makes the reference. */
  from?: string;
}
