import type { JsonObject } from '@starspec/compiler/core/json.js';
import type { Entry } from '../contents.js';
import { cell, textsIn } from '../rows.js';
import { termsOf } from '../search/terms.js';

/** Which names some text uses, in any spelling: "half shelves" mentions `half-shelf`. */
export class Mentions {
  private readonly terms: Set<string>;
  private readonly line: string;

  constructor(texts: readonly string[]) {
    const terms = texts.flatMap((text) => [...termsOf(text), '|']);
    this.terms = new Set(terms);
    this.line = ` ${terms.join(' ')} `;
  }

  includes(name: string): boolean {
    const terms = termsOf(name);
    if (terms.length === 0 || !terms.every((term) => this.terms.has(term))) return false;
    return terms.length === 1 || this.line.includes(` ${terms.join(' ')} `);
  }

  /** Whether it has most words of the name, wherever they stand. */
  covers(name: string): boolean {
    const terms = termsOf(name);
    return terms.filter((term) => this.terms.has(term)).length > terms.length * (2 / 3);
  }

  names({ row }: Entry): boolean {
    return namesOf(row).some((name) => this.includes(name));
  }
}

function namesOf(row: JsonObject): string[] {
  const names = ['id', 'name', 'label'].flatMap((column) => cell(row, column) ?? []);
  return [...names, ...(cell(row, 'aliases')?.split(',') ?? [])];
}

export function mentionsIn(rows: readonly JsonObject[]): Mentions {
  return new Mentions(rows.flatMap((row) => textsIn(row)));
}
