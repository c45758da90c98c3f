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
      from = edit.end;
    }
    this.text = text + original.slice(from);
  }

  /** A character that an edit put in counts as standing where the edit starts. */
  toOriginal(offset: number): number {
    const index = this.findLastEdit((each) => (this.starts[each] ?? 0) <= offset);
    const edit = this.edits[index];
    if (!edit) return offset;
    const past = offset - (this.starts[index] ?? 0) - edit.text.length;
    return past < 0 ? edit.start : edit.end + past;
  }

  /** The offset must be that of a character that no edit replaced. */
  toEdited(offset: number): number {
    const index = this.findLastEdit((each) => (this.edits[each]?.end ?? 0) <= offset);
    const edit = this.edits[index];
    return edit ? (this.starts[index] ?? 0) + edit.text.length + offset - edit.end : offset;
  }

  private findLastEdit(isBefore: (index: number) => boolean): number {
    let [low, high] = [-1, this.edits.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (isBefore(middle)) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
