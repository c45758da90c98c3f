// Compares the names in a source file, which may have computed parts, with those in a report.
import { NAME_WILDCARD } from '../outline/declaration.js';

/** XML changes the white space in a name, and some runners trim it. */
export function normaliseName(name: string): string {
  return name.replace(/\s+/g, ' ').trim();
}

export function splitWords(text: string): string[] {
  return text.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** Lists the words of a name that no computed part touches, and so appear in any report. */
export function listLiteralWords(name: string): string[] {
  const words = name.match(new RegExp(`[\\p{L}\\p{N}${NAME_WILDCARD}]+`, 'gu')) ?? [];
  return words.filter((word) => !word.includes(NAME_WILDCARD));
}

export class NamePattern {
  /** The literal texts between the computed parts. */
  private readonly parts: string[];
  /** The number of literal characters. Of two patterns that match, the longer says more. */
  readonly length: number;
  /** Whether the name is computed as a whole, so that it matches any test. */
  readonly isComputed: boolean;

  constructor(name: string) {
    this.parts = normaliseName(name).split(new RegExp(`${NAME_WILDCARD}+`));
    this.length = this.parts.join('').length;
    this.isComputed = this.parts.length > 1 && splitWords(name).length === 0;
  }

  /** Lists the offsets at which the name can end, if it starts at `start`. */
  findEnds(text: string, start: number): number[] {
    const { parts } = this;
    const first = parts[0] ?? '';
    if (!text.startsWith(first, start)) return [];
    let offset = start + first.length;
    if (parts.length === 1) return [offset];
    for (const part of parts.slice(1, -1)) {
      const found = text.indexOf(part, offset);
      if (found === -1) return [];
      offset = found + part.length;
    }
    const last = parts.at(-1) ?? '';
    const ends: number[] = [];
    for (; offset + last.length <= text.length; offset++) {
      if (text.startsWith(last, offset)) ends.push(offset + last.length);
    }
    return ends;
  }
}
