import {
  isObject,
  listOf,
  textOfScalar,
  type Json,
  type JsonObject,
} from '@starspec/compiler/core/json.js';

/** The rows of a table; none for any other value. */
export function rowsOf(value: Json | undefined): JsonObject[] {
  return Array.isArray(value) && value.every(isObject) ? value : [];
}

/** The first of the columns that has a value. */
export function cell(row: JsonObject, ...columns: string[]): string | undefined {
  for (const column of columns) {
    const text = textOfScalar(row[column]);
    if (text) return text;
  }
  return undefined;
}

/** A list, which a field holds as an array and a cell as words. */
export function wordsIn(value: Json | undefined): string[] {
  return Array.isArray(value)
    ? listOf(value).flatMap((word) => textOfScalar(word) ?? [])
    : (textOfScalar(value)?.split(/[\s,]+/) ?? []);
}

/** Every text in a value, at any depth. */
export function textsIn(value: Json | undefined, into: string[] = []): string[] {
  if (typeof value === 'string') into.push(value);
  else if (typeof value === 'object' && value !== null) {
    for (const each of Object.values(value)) textsIn(each, into);
  }
  return into;
}

/** Leaves out the columns that are empty in all of the rows. */
export function withoutEmptyColumns(rows: readonly JsonObject[]): JsonObject[] {
  const used = new Set<string>();
  for (const row of rows) for (const key in row) if (row[key] !== null) used.add(key);
  return rows.map((row) => Object.fromEntries(Object.entries(row).filter(([k]) => used.has(k))));
}

/** A text on one line, cut at a word when it is longer than `length`. */
export function clipped(text: string, length: number): string {
  const line = text
    .slice(0, length * 4)
    .replace(/\s+/g, ' ')
    .trim();
  if (line.length <= length) return line;
  const space = line.lastIndexOf(' ', length);
  return `${line.slice(0, space > length / 2 ? space : length).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** What a document is, in a line: its tldr, else the first paragraph of its prose. */
export function summaryOf(bundle: JsonObject): string | undefined {
  const opening = cell(bundle, 'description')
    ?.slice(0, 2000)
    .split('\n\n')
    .find((block) => !/^(#|\||```|\W*(source )?(persona|journey):)/i.test(block));
  const text = cell(bundle, 'tldr') ?? opening;
  return text && clipped(text, 200);
}
