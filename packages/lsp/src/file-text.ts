import type { Position } from '@starspec/compiler/core/position.js';
import type { Position as Place, Range } from 'vscode-languageserver';

/**
 * A file as the editor has it. The compiler counts columns in text with composed accents and the
 * editor in the text as it is, so each position is converted here.
 */
export class FileText {
  private readonly lines: string[];

  constructor(text: string) {
    this.lines = text.replace(/^\ufeff/, '').split(/\r\n?|\n/);
  }

  /** A line as the compiler reads it. The first is 1. */
  line(number: number): string {
    return (this.lines[number - 1] ?? '').normalize('NFC');
  }

  /** All that comes before a position, as the compiler reads it. */
  before({ line, column }: Position): string {
    const above = this.lines.slice(0, line - 1).map((each) => each.normalize('NFC'));
    return [...above, this.line(line).slice(0, column - 1)].join('\n');
  }

  position({ line, character }: Place): Position {
    const lead = (this.lines[line] ?? '').slice(0, character).normalize('NFC');
    return { line: line + 1, column: lead.length + 1 };
  }

  place({ line, column }: Position): Place {
    const written = this.lines[line - 1] ?? '';
    if (written === this.line(line)) {
      return { line: line - 1, character: Math.min(column - 1, written.length) };
    }
    let [composed, character] = [0, 0];
    for (const { segment } of new Intl.Segmenter().segment(written)) {
      if (composed >= column - 1) break;
      composed += segment.normalize('NFC').length;
      character += segment.length;
    }
    return { line: line - 1, character };
  }

  range(at: Position, length: number): Range {
    return { start: this.place(at), end: this.place({ ...at, column: at.column + length }) };
  }

  /** The first `text` at or after a position, within a few lines. */
  find(text: string, from: Position): Position | undefined {
    for (let line = from.line; line < from.line + 5; line++) {
      const index = this.line(line).indexOf(text, line === from.line ? from.column - 1 : 0);
      if (index !== -1) return { line, column: index + 1 };
    }
    return undefined;
  }
}
