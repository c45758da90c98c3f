import type { DiffItem } from '@starspec/compiler/core';

/** A document or an item, reduced to what it means. Where and how it was written is left out. */
export interface DiffUnit extends Omit<DiffItem, 'anchor' | 'text' | 'fields' | 'uses'> {
  ref: string;
  /**
   * The ref of the parent, which is a prefix of this unit's ref. It is undefined for a document.
   */
  holder: string | undefined;
  /** The unit's own prose, without that of the items inside it. */
  wording: string;
  /** The attributes, front matter and data, keyed by name or path. */
  facts: Map<string, string>;
  /** The refs of the items whose order matters. */
  sequence?: string[];
  /** The refs of the items that it depends on without a reference. */
  uses?: string[];
  file: string;
  line: number;
}
