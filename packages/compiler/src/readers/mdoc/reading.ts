import type { JsonObject } from '../../core/json.js';
import type { LineIndex, Position } from '../../core/position.js';
import type { ReadContext } from '../../core/reader.js';

/** An attribute's value as it stands in the file, inside any quotes. */
export interface WrittenValue {
  text: string;
  at: Position;
}

/** What the stages share while they read one text: a document's, or a fragment's. */
export interface Reading extends ReadContext {
  /** Set for the prose of a `table` tag, whose cells take annotations. */
  inTable?: true;
  text: string;
  lines: LineIndex;
  /** The config's variables and `frontmatter`. */
  variables: JsonObject;
  /** By the position of the attribute's name, which stays the same when it is renamed. */
  written: Map<Position, WrittenValue>;
  /** Set while an included fragment is read. */
  included?: boolean;
}

/** Markdoc's own tags, which are gone once the file is read. */
export const NATIVE_TAGS = ['if', 'else', 'table', 'comment'];

export function isKnownTag(name: string, { registry }: ReadContext): boolean {
  return registry.tags.has(name) || NATIVE_TAGS.includes(name);
}

/** Ends the reading of a file that nests past the limit. */
export class TooDeep extends Error {
  constructor(readonly at: Position) {
    super('The file nests too deeply.');
  }
}
