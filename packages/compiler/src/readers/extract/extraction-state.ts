import type { Position } from '../../core/position.js';
import type { FileContext } from '../../core/reader.js';

/** An attribute's value as it is written in the file, inside any quotes. */
export interface WrittenValue {
  text: string;
  at: Position;
}

/** What the extraction of one document needs, whatever syntax it was read from. */
export interface ExtractionState extends FileContext {
  /**
   * The attribute values as written, keyed by the position of the attribute's name, which stays the
   * same when the attribute is renamed.
   */
  written: Map<Position, WrittenValue>;
  /** Whether the naming rules skip the ids, because another tool's convention chose them. */
  freeIds?: boolean;
  /** Whether any tag may stand at the top level, because the syntax has no way to write a parent. */
  rootless?: boolean;
}

/** Markdoc's own tags, which are gone once the file is read. */
export const NATIVE_TAGS = ['if', 'else', 'table', 'comment'];

export function isKnownTag(name: string, { registry }: FileContext): boolean {
  return registry.tags.has(name) || NATIVE_TAGS.includes(name);
}
