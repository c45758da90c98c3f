import type { Position as Place, Range } from 'vscode-languageserver';
import type { Position } from '@starspec/compiler/core';

/**
 * A file's text as the editor has it. The compiler counts columns in NFC-normalised text and the
 * editor counts them in the raw text, so this class converts positions between the two.
 */
export class FileText {
  private readonly lines: string[];
  /** The compiler does not count a byte-order mark, but an editor that sends one does. */
  private readonly markLength: number;

  constructor(readonly text: string) {
    this.lines = text.replace(/^\ufeff/, '').split(/\r\n?|\n/);
    this.markLength = text.startsWith('\ufeff') ? 1 : 0;
  }

  /** Returns a line in NFC form, as the compiler reads it. Lines are counted from 1. */
  line(number: number): string {
    return (this.lines[number - 1] ?? '').normalize('NFC');
  }

  /** Returns all the text before a position, in NFC form as the compiler reads it. */
  getTextBefore({ line, column }: Position): string {
    const above = this.lines.slice(0, line - 1).map((each) => each.normalize('NFC'));
    return [...above, this.line(line).slice(0, column - 1)].join('\n');
  }

  fromLspPosition({ line, character }: Place): Position {
    const length = Math.max(0, character - (line === 0 ? this.markLength : 0));
    const prefix = (this.lines[line] ?? '').slice(0, length).normalize('NFC');
    return { line: line + 1, column: prefix.length + 1 };
  }

  toLspPosition({ line, column }: Position): Place {
    const written = this.lines[line - 1] ?? '';
    const start = line === 1 ? this.markLength : 0;
    if (written === this.line(line)) {
      return { line: line - 1, character: start + Math.min(column - 1, written.length) };
    }
    let [composed, character] = [0, start];
    for (const { segment } of new Intl.Segmenter().segment(written)) {
      if (composed >= column - 1) break;
      composed += segment.normalize('NFC').length;
      character += segment.length;
    }
    return { line: line - 1, character };
  }

  toLspRange(at: Position, length: number): Range {
    return {
      start: this.toLspPosition(at),
      end: this.toLspPosition({ ...at, column: at.column + length }),
    };
  }

  /** Whether the range that an editor would be given for `text` at a position holds just that. */
  holds(text: string, at: Position): boolean {
    const { start, end } = this.toLspRange(at, text.length);
    const offset = at.line === 1 ? this.markLength : 0;
    const written = this.lines[start.line]?.slice(start.character - offset, end.character - offset);
    return written?.normalize('NFC') === text;
  }

  /** Returns the whole text with each of these spans replaced, and every other character kept. */
  replace(spans: readonly { at: Position; text: string }[], newText: string): string {
    // Each line keeps its own ending, since a file may mix them.
    const lines = this.text.split(/(?<=\n|\r(?!\n))/);
    for (const { at, text } of spans.toSorted((a, b) => b.at.column - a.at.column)) {
      const { start, end } = this.toLspRange(at, text.length);
      const line = lines[start.line] ?? '';
      lines[start.line] = line.slice(0, start.character) + newText + line.slice(end.character);
    }
    return lines.join('');
  }

  /** Returns the range of the whole text. */
  getFullRange(): Range {
    const line = this.lines.length;
    return {
      start: { line: 0, character: 0 },
      end: this.toLspPosition({ line, column: this.line(line).length + 1 }),
    };
  }

  /** Finds the first occurrence of `text` at or after a position, searching at most five lines. */
  find(text: string, from: Position): Position | undefined {
    for (let line = from.line; line < from.line + 5; line++) {
      const index = this.line(line).indexOf(text, line === from.line ? from.column - 1 : 0);
      if (index !== -1) return { line, column: index + 1 };
    }
    return undefined;
  }
}
