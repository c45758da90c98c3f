import {
  scalarToText,
  toArray,
  truncateLine,
  type Json,
  type JsonObject,
} from '@starspec/compiler/base';

/** Returns the text of the first of `columns` that has a value. */
export function getCell(row: JsonObject, ...columns: string[]): string | undefined {
  for (const column of columns) {
    const text = scalarToText(row[column]);
    if (text) return text;
  }
  return undefined;
}

/** Reads a list, which is an array in a field and a string of words in a table cell. */
export function toWordList(value: Json | undefined): string[] {
  return Array.isArray(value)
    ? toArray(value).flatMap((word) => scalarToText(word) ?? [])
    : (scalarToText(value)?.split(/[\s,]+/) ?? []);
}

/** Removes the columns that are empty in every row. */
export function dropEmptyColumns(rows: readonly JsonObject[]): JsonObject[] {
  const used = new Set<string>();
  for (const row of rows) for (const key in row) if (row[key] !== null) used.add(key);
  return rows.map((row) => Object.fromEntries(Object.entries(row).filter(([k]) => used.has(k))));
}

/** Gives rows from several tables the same columns, so that TOON writes them as one table. */
export function toUniformRows(rows: readonly JsonObject[]): JsonObject[] {
  const blank = Object.fromEntries(rows.flatMap(Object.keys).map((key) => [key, null]));
  return dropEmptyColumns(rows.map((row) => ({ ...blank, ...row })));
}

/** Returns a one-line summary of a document: its tldr, or else the first paragraph of its prose. */
export function summariseBundle(bundle: JsonObject): string | undefined {
  const opening = getCell(bundle, 'description')
    ?.slice(0, 2000)
    .split('\n\n')
    .find((block) => !/^(#|\||```|\W*(source )?(persona|journey):)/i.test(block));
  const text = getCell(bundle, 'tldr') ?? opening;
  return text && truncateLine(text, 200);
}
