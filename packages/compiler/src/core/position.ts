import { findLastBefore } from './order.js';

/** Lines and columns start at 1. Columns count UTF-16 code units, as editors do. */
export interface Position {
  line: number;
  column: number;
  /** Set when the text came from another file than the document's: an include or a part. */
  file?: string;
}

export const FILE_START: Position = { line: 1, column: 1 };

export function comparePositions(a: Position, b: Position): number {
  return a.line - b.line || a.column - b.column;
}

/** Copies a position without the other fields that a syntax tree's points have. */
export function copyPosition({ line, column, file }: Position = FILE_START): Position {
  return file === undefined ? { line, column } : { line, column, file };
}

/** Moves a position to the right by a number of columns. */
export function shiftPosition(at: Position, columns: number): Position {
  return columns === 0 ? at : { ...at, column: at.column + columns };
}

/** Turns offsets in a text into positions and back. */
export class LineIndex {
  private readonly starts: number[] = [0];

  constructor(
    text: string,
    private readonly file?: string,
  ) {
    for (let end = text.indexOf('\n'); end !== -1; end = text.indexOf('\n', end + 1)) {
      this.starts.push(end + 1);
    }
  }

  at(offset: number): Position {
    const low = Math.max(0, findLastBefore(this.starts, offset));
    const position = { line: low + 1, column: offset - (this.starts[low] ?? 0) + 1 };
    return this.file === undefined ? position : { ...position, file: this.file };
  }

  offset({ line, column }: Position): number {
    return (this.starts[Math.min(line, this.starts.length) - 1] ?? 0) + column - 1;
  }
}
