import { findLastBefore } from '../../core/order.js';
import type { Span } from './tag-extent.js';

/** Replaces a span of the file with other text. */
export interface Edit extends Span {
  text: string;
}

/** A text with edits applied, which can tell where each of its characters was in the file. */
export class EditedText {
  readonly text: string;
  /** Where each edit's own text starts in the result. */
  private readonly starts: number[] = [];
  /** Where each edit ends in the file. */
  private readonly ends: number[] = [];

  /** The edits are in order, and do not overlap. */
  constructor(
    original: string,
    private readonly edits: readonly Edit[],
  ) {
    let text = '';
    let from = 0;
    for (const edit of edits) {
      text += original.slice(from, edit.start);
      this.starts.push(text.length);
      text += edit.text;
      this.ends.push((from = edit.end));
    }
    this.text = text + original.slice(from);
  }

  /** A character that an edit put in counts as standing where the edit starts. */
  toOriginal(offset: number): number {
    const index = findLastBefore(this.starts, offset);
    if (index === -1) return offset;
    const edit = this.edits[index] as Edit;
    const past = offset - (this.starts[index] ?? 0) - edit.text.length;
    return past < 0 ? edit.start : edit.end + past;
  }

  /** The offset must be that of a character that no edit replaced. */
  toEdited(offset: number): number {
    const index = findLastBefore(this.ends, offset);
    if (index === -1) return offset;
    const edit = this.edits[index] as Edit;
    return (this.starts[index] ?? 0) + edit.text.length + offset - edit.end;
  }
}
