import { collectStrings, type JsonObject } from '@starspec/compiler/base';
import type { BundleEntry } from '../library/items.js';
import { getCell } from '../library/rows.js';
import { toSearchTerms } from '../search/terms.js';

/** Tells which names a text uses, in any spelling: "half shelves" mentions `half-shelf`. */
export class Mentions {
  private readonly terms: Set<string>;
  private readonly joinedTerms: string;

  constructor(texts: readonly string[]) {
    const terms = texts.flatMap((text) => [...toSearchTerms(text), '|']);
    this.terms = new Set(terms);
    this.joinedTerms = ` ${terms.join(' ')} `;
  }

  includes(name: string): boolean {
    const terms = toSearchTerms(name);
    if (terms.length === 0 || !terms.every((term) => this.terms.has(term))) return false;
    return terms.length === 1 || this.joinedTerms.includes(` ${terms.join(' ')} `);
  }

  /** Checks whether the text has more than two thirds of the name's words, in any order. */
  includesMostWords(name: string): boolean {
    const terms = toSearchTerms(name);
    return terms.filter((term) => this.terms.has(term)).length > terms.length * (2 / 3);
  }

  hasNameOf(entry: BundleEntry): boolean {
    return listNames(entry).some((name) => this.includes(name));
  }
}

function listNames({ row, rules }: BundleEntry): string[] {
  const names = [rules.identity ?? 'id', 'name', 'label'].flatMap(
    (column) => getCell(row, column) ?? [],
  );
  return [...names, ...(getCell(row, 'aliases')?.split(',') ?? [])];
}

export function collectRowMentions(rows: readonly JsonObject[]): Mentions {
  return new Mentions(rows.flatMap((row) => collectStrings(row)));
}
