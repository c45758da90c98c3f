import type { Position } from '../../core/position.js';
import type { ReadingState } from './reading-state.js';
import type { Span } from './scanner.js';

/**
 * Tracks the position in the file's text while its tokens are read, because Markdoc's tokens have
 * no columns.
 */
export class Cursor {
  private readonly texts: string[];
  private index = 0;
  private from = 0;

  constructor(
    private readonly spans: readonly Span[],
    private readonly reading: ReadingState,
  ) {
    this.texts = spans.map(({ start, end }) => reading.text.slice(start, end));
  }

  get position(): Position {
    return this.reading.lines.at((this.spans[this.index]?.start ?? 0) + this.from);
  }

  /** Moves past the next occurrence, and returns its offset in the file. */
  skipPast(needle: string): number | undefined {
    for (let index = this.index; index < this.spans.length; index++) {
      const found = this.texts[index]?.indexOf(needle, index === this.index ? this.from : 0) ?? -1;
      if (found === -1) continue;
      [this.index, this.from] = [index, found + needle.length];
      return (this.spans[index]?.start ?? 0) + found;
    }
    return undefined;
  }

  /**
   * Moves past the next occurrence and returns its position. If there is none, returns the cursor's
   * own position.
   */
  find(needle: string): Position {
    const offset = this.skipPast(needle);
    return offset === undefined ? this.position : this.reading.lines.at(offset);
  }

  /** Whether this text comes next. */
  isAt(text: string): boolean {
    return this.texts[this.index]?.startsWith(text, this.from) ?? false;
  }
}
