import type { Severity } from './codes/code.js';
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
  /** For `item`: the tags that the name may stand for when none of `types` has it. */
  otherwise?: readonly string[];
  /** What a miss is. An error by default. */
  missing?: Severity | 'ignore';
}

/** A pointer as its author wrote it. Linking turns it into an edge. */
export interface Reference extends Expectation {
  /** Its index among the references of the whole document. */
  key: number;
  /** The kind of edge: the attribute or key that holds it, or the tag when that is `ref`. */
  kind: string;
  text: string;
  /** The attribute, key or list entry. */
  at: Position;
  /** Where `text` itself starts, when it stands in the file as it is. */
  textAt?: Position;
  scope: Scope;
  /** The key of the tag that holds it. */
  holder?: number;
  /** The anchor of the item that makes it. */
  from?: string;
}
