import type { JsonObject } from '../../core/json.js';
import type { LineIndex, Position } from '../../core/position.js';
import type { ReadContext } from '../../core/reader.js';

/** An attribute's value as it is written in the file, inside any quotes. */
export interface WrittenValue {
  text: string;
  at: Position;
}

/** The state that the stages share while they read one document or one included fragment. */
export interface ReadingState extends ReadContext {
  /** Set for the prose of a `table` tag, whose cells take annotations. */
  inTable?: true;
  text: string;
  lines: LineIndex;
  /** The config's variables and `frontmatter`. */
  variables: JsonObject;
  /**
   * The attribute values as written, keyed by the position of the attribute's name, which stays the
   * same when the attribute is renamed.
   */
  written: Map<Position, WrittenValue>;
  /** Set while an included fragment is read. */
  included?: boolean;
}

/** Markdoc's own tags, which are gone once the file is read. */
export const NATIVE_TAGS = ['if', 'else', 'table', 'comment'];

export function isKnownTag(name: string, { registry }: ReadContext): boolean {
  return registry.tags.has(name) || NATIVE_TAGS.includes(name);
}

/** Thrown to stop reading a file that nests past the limit. */
export class TooDeepError extends Error {
  constructor(readonly at: Position) {
    super('The file nests too deeply.');
  }
}
